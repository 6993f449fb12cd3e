import type { Meta, StoryObj } from "@storybook/react-vite";
import { registry, UnitCombobox, type UnitComboboxProps } from "react-quantities";
import { expect, fn } from "storybook/test";

const meta: Meta<UnitComboboxProps> = {
  title: "Components/UnitCombobox",
  component: UnitCombobox,
  args: { quantity: "Length", onChange: fn() },
  argTypes: {
    quantity: { control: "select", options: registry.names },
    registry: { control: false },
  },
};
export default meta;
type Story = StoryObj<UnitComboboxProps>;

/** Type a name, a symbol or an alias. */
export const Basic: Story = {};

/** The best match comes first, and Enter picks it. Mixed units are found by their parts. */
export const Searching: Story = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    await userEvent.tab();
    await userEvent.keyboard("ft");
    const [first, second] = canvas.getAllByRole("option");
    await expect(first).toHaveTextContent("feet ft");
    await expect(second).toHaveTextContent("feet + inches");
  },
};

/** Local names are found with or without their accents. */
export const LocalNames: Story = {
  globals: { locale: "fr-FR" },
  async play({ args, userEvent }) {
    await userEvent.tab();
    await userEvent.keyboard("KILOMETRES{Enter}");
    await expect(args.onChange).toHaveBeenCalledWith("Kilometer");
  },
};

/** Text that matches nothing never changes the unit. */
export const NoMatch: Story = {
  globals: { locale: "en-US" },
  async play({ args, canvas, userEvent }) {
    await userEvent.tab();
    await userEvent.keyboard("kilogram{Enter}");
    await expect(canvas.getByText("No unit matches.")).toBeVisible();
    await expect(args.onChange).not.toHaveBeenCalled();
  },
};

/** Long names, in a small box that clips its content. The list is not cut off. */
export const InATightSpot: Story = {
  args: { quantity: "HeatTransferCoefficient" },
  render: (args) => (
    <div style={{ inlineSize: "11em", padding: 4, overflow: "hidden" }}>
      <UnitCombobox {...args} />
    </div>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("combobox"));
    await expect(canvas.getByRole("listbox")).toBeVisible();
  },
};

export const Disabled: Story = { args: { disabled: true } };
