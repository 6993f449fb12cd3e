import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import "../demo.css";
import "./own-markup.css";
import { TankField } from "./own-markup.js";
import source from "./own-markup.tsx?raw";

const meta = {
  title: "Recipes/Own markup",
  component: TankField,
  parameters: { docs: { source: { code: source, language: "tsx" } } },
} satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

/** `useQuantity` brings the behavior, and the app the elements. */
export const Recipe: Story = {};

/** A number, then a unit from the keyboard, is one entry. */
export const FromTheKeyboard: Story = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole("textbox"), "10");
    await userEvent.tab();
    await userEvent.keyboard("gal{Enter}");
    await expect(await canvas.findByText("37.85411784 L")).toBeVisible();
    await userEvent.tab();
    await userEvent.keyboard("{Enter}");
    await expect(canvas.getByText("32.85411784 L")).toBeVisible();
  },
};
