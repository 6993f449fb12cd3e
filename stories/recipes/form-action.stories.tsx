import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import "../demo.css";
import { ParcelForm } from "./form-action.js";
import source from "./form-action.tsx?raw";

const meta = {
  title: "Recipes/Form action",
  component: ParcelForm,
  parameters: { docs: { source: { code: source, language: "tsx" } } },
} satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

/** A React 19 action gets a plain number, in whatever unit it was typed. */
export const Recipe: Story = {};

/** The server's error shows in the field, and does not stop a corrected value from being sent. */
export const RefusedThenSaved: Story = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    const weight = canvas.getByRole("textbox");
    await userEvent.clear(weight);
    await userEvent.type(weight, "25{Enter}");
    await expect(await canvas.findByText(/No courier/)).toBeVisible();
    await expect(weight).toHaveValue("25");

    await userEvent.clear(weight);
    await userEvent.type(weight, "2 lb{Enter}");
    await expect(await canvas.findByText("Saved 0.90718474 kg")).toBeVisible();
    await waitFor(() => expect(weight).toHaveValue("0.90718474"));
    await expect(weight).toBeValid();
  },
};
