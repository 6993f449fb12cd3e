import type { ReactNode } from "react";
import type { UseQuantityResult } from "../hooks/field/types.js";
import { flag } from "./props.js";

interface FieldMessageProps {
  id: string;
  field: UseQuantityResult;
  description: ReactNode;
  error: ReactNode;
}

/** A message in which each candidate's name is a button. One that it does not name comes last. */
function withButtons(message: string, { candidates, mend }: UseQuantityResult): ReactNode[] {
  const tail: ReactNode[] = [];
  const unnamed: ReactNode[] = [];
  let head = message;
  for (const { unit, label } of [...candidates].reverse()) {
    const at = head.lastIndexOf(label);
    const button = (
      <button
        key={unit}
        type="button"
        className="rq-candidate"
        // Focus stays in the input, so that a phone's keyboard does not close.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => mend(unit)}
      >
        {label}
      </button>
    );
    if (at < 0) {
      unnamed.unshift(" ", button);
    } else {
      tail.unshift(button, head.slice(at + label.length));
      head = head.slice(0, at);
    }
  }
  return [head, ...tail, ...unnamed];
}

/** The line under a field: its error, or else how the text was read, or else its description. */
export function FieldMessage({ id, field, description, error }: FieldMessageProps) {
  const problem = field.error ? withButtons(field.error.message, field) : error;
  const { hint, equivalent } = field;
  return (
    <div className="rq-message" id={id}>
      {description && (
        <div className="rq-description" data-covered={flag(problem || hint)}>
          {description}
        </div>
      )}
      {/* The region is always there, since screen readers announce only changes to one. */}
      <div className="rq-feedback" aria-live="polite" aria-atomic>
        {problem ? (
          <span className="rq-error">{problem}</span>
        ) : (
          hint && <span className="rq-hint">{hint}</span>
        )}
        {!problem && equivalent && (
          <>
            {" "}
            <span className="rq-equivalent">({equivalent})</span>
          </>
        )}
      </div>
    </div>
  );
}
