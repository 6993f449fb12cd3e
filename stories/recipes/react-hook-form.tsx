import { useRef, useState } from "react";
import { useController, useForm, type Control } from "react-hook-form";
import { QuantityInput } from "react-quantities";

interface Parcel {
  net: number | null;
  packaging: number | null;
}

interface WeightProps {
  control: Control<Parcel>;
  name: keyof Parcel;
  label: string;
  required?: boolean;
}

function Weight({ control, name, label, required }: WeightProps) {
  // Unreadable text gives null, as an empty field does. Only the input's validity tells them
  // apart, and it covers `required` and the limits too.
  const input = useRef<HTMLInputElement | null>(null);
  const validate = () => input.current?.validationMessage || true;
  const { field } = useController({ control, name, rules: { validate } });

  return (
    <QuantityInput
      quantity="Mass"
      valueUnit="Kilogram"
      label={label}
      required={required}
      min={0}
      name={field.name}
      value={field.value}
      onChange={(kilograms) => field.onChange(kilograms)}
      onBlur={field.onBlur}
      ref={(element) => {
        input.current = element;
        field.ref(element);
      }}
    />
  );
}

export function ParcelForm() {
  const [saved, setSaved] = useState<Parcel>();
  const { control, handleSubmit } = useForm<Parcel>({
    defaultValues: { net: null, packaging: null },
  });

  return (
    <form className="demo" noValidate onSubmit={handleSubmit(setSaved)}>
      <Weight control={control} name="net" label="Net weight" required />
      <Weight control={control} name="packaging" label="Packaging (optional)" />
      <div className="demo-buttons">
        <button>Save</button>
      </div>
      <output className="demo-output">{saved ? JSON.stringify(saved) : "Not saved"}</output>
    </form>
  );
}
