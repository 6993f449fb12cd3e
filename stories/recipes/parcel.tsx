import { useState, type FormEvent } from "react";
import { defineSchema, field, QuantityFields, type SchemaIssue } from "react-quantities";

const side = (label: string) =>
  field("Length", "Meter", { label, units: ["Centimeter", "Inch"], min: "1 cm", max: "2.5 m" });

const parcel = defineSchema({
  length: side("Length"),
  width: side("Width"),
  weight: field("Mass", "Kilogram", { units: ["Gram", "Pound"], min: "1 g", max: "30 kg" }),
  dryIce: field("Mass", "Gram", { optional: true, min: 0, description: "Leave empty for none." }),
});

export function ParcelForm() {
  const [issues, setIssues] = useState<readonly SchemaIssue[]>();
  const [saved, setSaved] = useState<object>();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    // A server action would run this same line.
    const result = parcel.validate(new FormData(event.currentTarget));
    setIssues(result.issues);
    setSaved(result.value);
  }

  return (
    <form className="demo" onSubmit={submit} onReset={() => setSaved(undefined)}>
      <QuantityFields schema={parcel} defaultValue={{ length: 0.4, width: 0.3 }} issues={issues} />
      <div className="demo-buttons">
        <button>Book</button>
        <button type="reset">Reset</button>
      </div>
      {saved && <output className="demo-output">{JSON.stringify(saved)}</output>}
    </form>
  );
}
