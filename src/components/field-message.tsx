import type { ReactNode } from "react";
import type { UseQuantityResult } from "../hooks/field/types.js";
import { flag } from "./props.js";

interface FieldMessageProps {
  id: string;
  field: UseQuantityResult;
  description: ReactNode;
  error: ReactNode;
}

/** The line under a field: its error, or else how the text was read, or else its description. */
export function FieldMessage({ id, field, description, error }: FieldMessageProps) {
  const problem = field.error?.message ?? error;
  return (
    <div className="rq-message" id={id}>
      {description && (
        <div className="rq-description" data-covered={flag(problem || field.hint)}>
          {description}
        </div>
      )}
      <div className="rq-feedback">
        {/* The region is always there, since screen readers announce only changes to one. */}
        <span aria-live="polite" aria-atomic>
          {problem ? (
            <span className="rq-error">{problem}</span>
          ) : (
            field.hint && <span className="rq-hint">{field.hint}</span>
          )}
        </span>
        {!problem && field.equivalent && (
          <span className="rq-equivalent">({field.equivalent})</span>
        )}
        {field.candidates.map(({ unit, label }) => (
          <button
            key={unit}
            type="button"
            className="rq-candidate"
            // Focus stays in the input, so that a phone's keyboard does not close.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => field.mend(unit)}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
