import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import {
  UnitPreferencesProvider,
  UnitSettings,
  type UnitPreferences,
  type UnitPreferencesStore,
  type UnitSettingsProps,
} from "react-quantities";
import { expect } from "storybook/test";
import "../demo.css";

interface DemoProps extends UnitSettingsProps {
  /** What the store holds at first. */
  stored?: unknown;
  /** Stands in for the store's `save`. */
  save?: UnitPreferencesStore["save"];
}

/** The settings over a store in memory, so that each story starts afresh. */
function Demo({ stored, save, ...props }: DemoProps) {
  const [store] = useState(() => {
    let data = stored;
    const keep = (preferences: UnitPreferences) => (data = preferences);
    return { key: "demo", load: () => data, save: save ?? keep };
  });
  return (
    <UnitPreferencesProvider store={store}>
      <UnitSettings className="demo" {...props} />
    </UnitPreferencesProvider>
  );
}

const meta: Meta<UnitSettingsProps> = {
  title: "Components/UnitSettings",
  component: UnitSettings,
  render: (args) => <Demo {...args} />,
  argTypes: { registry: { control: false } },
};
export default meta;
type Story = StoryObj<UnitSettingsProps>;

/** With no choice made, the units are those of the locale's region. */
export const Basic: Story = {};

/** A row for each usage. The UK system has miles, stones and Celsius at once. */
export const Usages: Story = {
  args: {
    quantities: [
      { quantity: "Length", usage: "road", units: ["Kilometer", "Mile"] },
      { quantity: "Length", usage: "person-height", units: ["Centimeter", "Foot+Inch"] },
      { quantity: "Mass", usage: "person", units: ["Kilogram", "Pound", "Stone+Pound"] },
      { quantity: "Temperature", usage: "weather" },
    ],
  },
  render: (args) => (
    <Demo
      {...args}
      stored={{ version: 1, system: "uk", units: { "Length/road": "Mile" }, significantDigits: 3 }}
    />
  ),
};

/** A change shows at once, while a slow store saves it. */
export const Saving: Story = {
  args: { quantities: ["Mass"] },
  globals: { locale: "en-US" },
  render: (args) => <Demo {...args} save={() => new Promise(() => {})} />,
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText("Mass"), "Stone");
    await expect(await canvas.findByText("Saving…")).toBeVisible();
  },
};

/** A change that cannot be saved is undone. */
export const SaveFailed: Story = {
  args: { quantities: ["Mass"] },
  globals: { locale: "en-US" },
  render: (args) => <Demo {...args} save={() => Promise.reject(new Error("Server is down"))} />,
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText("Mass"), "Stone");
    await expect(await canvas.findByRole("alert")).toHaveTextContent("was undone");
    await expect(canvas.getByLabelText("Mass")).toHaveValue("");
  },
};

/** Damaged data is replaced only when the person resets. */
export const Corrupt: Story = {
  args: { quantities: ["Mass"] },
  render: (args) => <Demo {...args} stored="not preferences" />,
  async play({ canvas }) {
    await expect(await canvas.findByRole("alert")).toBeVisible();
  },
};
