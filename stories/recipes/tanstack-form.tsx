import { useForm } from "@tanstack/react-form";
import { useState, type FormEvent } from "react";
import { QuantityInput } from "react-quantities";

interface Shelf {
  width: number | null;
  depth: number | null;
}

const EMPTY: Shelf = { width: null, depth: null };

export function ShelfForm() {
  const [saved, setSaved] = useState<Shelf>();
  const form = useForm({ defaultValues: EMPTY, onSubmit: ({ value }) => setSaved(value) });

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    // Unreadable text gives null, as an empty field does. The form's validity tells them apart.
    if (event.currentTarget.reportValidity()) void form.handleSubmit();
  }

  return (
    <form className="demo" noValidate onSubmit={submit}>
      <form.Field name="width">
        {(field) => (
          <QuantityInput
            quantity="Length"
            valueUnit="Millimeter"
            label="Width"
            required
            value={field.state.value}
            onChange={(millimeters) => field.handleChange(millimeters)}
            onBlur={field.handleBlur}
          />
        )}
      </form.Field>
      <form.Field
        name="depth"
        validators={{
          onChangeListenTo: ["width"],
          onChange: ({ value }) =>
            (value ?? 0) > (form.getFieldValue("width") ?? Infinity)
              ? "A shelf cannot be deeper than it is wide."
              : undefined,
        }}
      >
        {(field) => (
          <QuantityInput
            quantity="Length"
            valueUnit="Millimeter"
            label="Depth (optional)"
            value={field.state.value}
            onChange={(millimeters) => field.handleChange(millimeters)}
            onBlur={field.handleBlur}
            error={field.state.meta.errors[0]}
          />
        )}
      </form.Field>
      <div className="demo-buttons">
        <button>Save</button>
      </div>
      <output className="demo-output">{saved ? JSON.stringify(saved) : "Not saved"}</output>
    </form>
  );
}
