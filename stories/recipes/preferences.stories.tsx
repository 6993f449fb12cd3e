import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import {
  localStorageStore,
  multiply,
  quantity,
  QuantityInput,
  UnitPreferencesProvider,
  UnitSettings,
} from "react-quantities";
import { expect, waitFor } from "storybook/test";
import "../demo.css";

function ForceForm() {
  const [mass, setMass] = useState<number | null>(1200);
  const [acceleration, setAcceleration] = useState<number | null>(2.5);
  const force =
    mass === null || acceleration === null
      ? null
      : multiply(
          quantity("Mass", mass, "Kilogram"),
          quantity("Acceleration", acceleration, "MeterPerSecondSquared"),
        );

  return (
    <form className="demo" style={{ flex: "1 1 16rem" }}>
      <QuantityInput
        quantity="Mass"
        label="Mass"
        valueUnit="Kilogram"
        value={mass}
        onChange={setMass}
      />
      <QuantityInput
        quantity="Acceleration"
        label="Acceleration"
        valueUnit="MeterPerSecondSquared"
        value={acceleration}
        onChange={setAcceleration}
      />
      <QuantityInput
        quantity="Force"
        label="Force"
        value={force}
        description="Mass × acceleration"
        readOnly
      />
      <output className="demo-output" aria-label="The app's values">
        {JSON.stringify({ kilograms: mass, metersPerSecondSquared: acceleration }, null, 2)}
      </output>
    </form>
  );
}

function Page({ storageName }: { storageName: string }) {
  return (
    <UnitPreferencesProvider store={localStorageStore(storageName)}>
      <div style={{ display: "flex", flexWrap: "wrap", alignItems: "start", gap: "2rem 3rem" }}>
        <UnitSettings
          quantities={["Mass", "Acceleration", "Force"]}
          style={{ flex: "1 1 22rem", maxInlineSize: "28rem" }}
        />
        <ForceForm />
      </div>
    </UnitPreferencesProvider>
  );
}

const meta = { title: "Recipes/Preferences", component: Page, tags: ["!autodocs"] } satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

/** Choose units, then reload the page or open it in another tab. The app's values never change. */
export const SettingsBesideAForm: Story = { args: { storageName: "demo-units" } };

/** The same page after choosing kilonewtons. */
export const Chosen: Story = {
  args: { storageName: "demo-units-chosen" },
  globals: { locale: "en-US" },
  beforeEach: ({ args }) => localStorage.removeItem(args.storageName),
  async play({ args, canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole("combobox", { name: "Force" }), "Kilonewton");
    await expect(canvas.getByRole("textbox", { name: "Force" })).toHaveValue("3");
    await waitFor(() => expect(localStorage.getItem(args.storageName)).toContain("Kilonewton"));
  },
};
