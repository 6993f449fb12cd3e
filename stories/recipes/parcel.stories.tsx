import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import "../demo.css";
import { ParcelForm } from "./parcel.js";
import source from "./parcel.tsx?raw";

const meta: Meta = {
  title: "Recipes/Parcel form",
  render: () => <ParcelForm />,
  parameters: { docs: { source: { code: source, language: "tsx" } } },
};
export default meta;

/** One schema gives the inputs, their limits and the check of what is submitted. */
export const Basic: StoryObj = {};

/** Whatever is typed, the result is in the declared units. */
export const Booked: StoryObj = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    const weight = canvas.getByRole("textbox", { name: "Weight" });
    await userEvent.type(weight, "31{Enter}");
    await expect(await canvas.findByText("Enter 30 kg or less.")).toBeVisible();
    await userEvent.clear(weight);
    await userEvent.type(weight, "10 lb{Enter}");
    await expect(await canvas.findByRole("status")).toHaveTextContent(
      '{"length":0.4,"width":0.3,"weight":4.5359237,"dryIce":null}',
    );
  },
};
