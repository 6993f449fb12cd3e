import { useId } from "react";
import { UnitCombobox, useQuantity } from "react-quantities";

export function TankField() {
  const messageId = useId();
  const field = useQuantity("Volume", { name: "liters", valueUnit: "Liter", min: 0, step: 5 });
  const { inputProps, unitSelectProps, hiddenInputProps } = field;

  return (
    <div className="tank">
      <label htmlFor={inputProps.id}>Tank size</label>
      <div className="tank-row">
        <input {...inputProps} aria-describedby={messageId} />
        <UnitCombobox quantity="Volume" {...unitSelectProps} aria-label="Tank size unit" />
      </div>
      <p id={messageId} aria-live="polite">
        {field.error?.message ?? field.hint}
      </p>
      <div className="demo-buttons">
        <button type="button" onClick={() => field.stepBy(-1)}>
          Less
        </button>
        <button type="button" onClick={() => field.stepBy(1)}>
          More
        </button>
        {field.candidates.map(({ unit, label }) => (
          <button type="button" key={unit} onClick={() => field.mend(unit)}>
            Use {label}
          </button>
        ))}
      </div>
      <input {...hiddenInputProps} />
      <output className="demo-output">{field.value === null ? "Empty" : `${field.value} L`}</output>
    </div>
  );
}
