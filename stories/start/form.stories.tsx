import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState, type FormEvent } from "react";
import { QuantityInput } from "react-quantities";
import { expect } from "storybook/test";
import "../demo.css";

function ParcelForm() {
  const [entries, setEntries] = useState<Record<string, unknown>>();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setEntries(Object.fromEntries(new FormData(event.currentTarget)));
  }

  return (
    <form className="demo" onSubmit={submit} onReset={() => setEntries(undefined)}>
      <QuantityInput
        quantity="Mass"
        label="Weight"
        name="kilograms"
        valueUnit="Kilogram"
        description="Try 2 lb 4 oz, 1,5 kg or 3 m."
        max="30 kg"
        min="0 kg"
        required
      />
      <QuantityInput
        quantity="Length"
        label="Length"
        name="meters"
        valueUnit="Meter"
        defaultUnit="Centimeter"
        description={`Try 5' 3 1/2" or 12 in + 3 cm.`}
      />
      <QuantityInput
        quantity="Temperature"
        label="Keep below"
        name="celsius"
        valueUnit="DegreeCelsius"
        defaultValue={8}
        description="Switching to °F changes no value."
      />
      <div className="demo-buttons">
        <button>Submit</button>
        <button type="reset">Reset</button>
      </div>
      <output className="demo-output" aria-label="Submitted">
        {entries ? JSON.stringify(entries, null, 2) : "What the form submits appears here."}
      </output>
    </form>
  );
}

const meta = { title: "Start/Form", component: ParcelForm, tags: ["!autodocs"] } satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

/** Type in any unit. The form submits plain numbers in the units that the app stores. */
export const Form: Story = {};

/** The same form, filled in and submitted with Enter. */
export const Submitted: Story = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole("textbox", { name: "Length" }), `5'3"`);
    await userEvent.type(canvas.getByRole("textbox", { name: "Weight" }), "2 lb 4 oz");
    await expect(canvas.getByText("= 2.25 lb")).toBeVisible();
    await userEvent.keyboard("{Enter}");
    await expect(JSON.parse(canvas.getByLabelText("Submitted").textContent)).toEqual({
      kilograms: "1.0205828325",
      meters: "1.6002",
      celsius: "8",
    });
  },
};
