import type { Meta, StoryObj } from "@storybook/react-vite";
import { registry, UnitSelect, type UnitSelectProps } from "react-quantities";
import { expect, fn } from "storybook/test";

const meta: Meta<UnitSelectProps> = {
  title: "Components/UnitSelect",
  component: UnitSelect,
  args: { quantity: "Length", onChange: fn() },
  argTypes: {
    quantity: { control: "select", options: registry.names },
    registry: { control: false },
  },
};
export default meta;
type Story = StoryObj<UnitSelectProps>;

/** It shows the symbol when closed, and symbol and name when open. */
export const Basic: Story = {};

/** Only these units, in this order. One of them is mixed. */
export const ChosenUnits: Story = {
  args: { units: ["Centimeter", "Meter", "Foot+Inch"], defaultValue: "Centimeter" },
  async play({ args, canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole("combobox"), "Foot+Inch");
    await expect(args.onChange).toHaveBeenCalledWith("Foot+Inch");
  },
};

export const Disabled: Story = { args: { disabled: true } };
