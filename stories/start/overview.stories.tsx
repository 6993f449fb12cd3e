import type { Meta, StoryObj } from "@storybook/react-vite";
import { ConverterPanel, QuantityInput } from "react-quantities";
import { expect } from "storybook/test";

function Overview() {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "0 3rem" }}>
      <div style={{ flex: "1 1 16rem" }}>
        <QuantityInput quantity="Volume" label="Fuel" locale="en-DE" />
        <QuantityInput quantity="Length" label="Width" defaultUnit="Millimeter" />
        <QuantityInput quantity="Mass" label="Weight" />
      </div>
      <div style={{ flex: "2 1 34rem", minWidth: 0 }}>
        <ConverterPanel />
      </div>
    </div>
  );
}

const meta = { title: "Start/Overview", component: Overview, tags: ["!autodocs"] } satisfies Meta;
export default meta;

/** Fields beside the converter. The README's picture is the top of this story. */
export const FieldsAndConverter: StoryObj<typeof meta> = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    const type = (label: string, text: string) =>
      userEvent.type(canvas.getByLabelText(label), text);
    await type("Type a conversion", "5 ft 3 in to cm");
    await type("Fuel", "2 gal");
    await type("Width", `8'-6 1/2"`);
    await type("Weight", "2 lb 4 oz");
    await expect(canvas.getByLabelText("To")).toHaveValue("160.02");
    await expect(canvas.getByLabelText("Fuel")).toBeInvalid();
    await expect(canvas.getByText("= 2.25 lb")).toBeVisible();
  },
};
