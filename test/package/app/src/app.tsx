import { useEffect, useState } from "react";
import { convert, QuantityInput } from "react-quantities";
import { Form } from "./form.js";

export function App() {
  const [changes, setChanges] = useState<(number | null)[]>([]);

  useEffect(() => {
    document.body.dataset.hydrated = "true";
  }, []);

  return (
    <main>
      <Form name="empty">
        <QuantityInput quantity="Mass" label="Weight" name="w" valueUnit="Kilogram" />
      </Form>
      <Form name="filled">
        <QuantityInput
          quantity="Mass"
          label="Load"
          name="w"
          valueUnit="Kilogram"
          defaultValue={70}
          onChange={(value) => setChanges((earlier) => [...earlier, value])}
        />
      </Form>
      <p data-testid="changes">{JSON.stringify(changes)}</p>
      <p data-testid="inches">{convert(1, "Length", "Foot", "Inch")}</p>
      <p data-testid="fahrenheit">
        {convert(0, "Temperature", "DegreeCelsius", "DegreeFahrenheit")}
      </p>
    </main>
  );
}
