import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { field, QuantityProvider } from "react-quantities";
import {
  connectDevice,
  defineDevice,
  DevicePanel,
  writable,
  type PollOptions,
} from "react-quantities/device";
import { expect, waitFor } from "storybook/test";
import { simulateStation, type Faults } from "./weather-station.js";
import source from "./weather-station.tsx?raw";

type Args = Faults & PollOptions;
const REGIONAL = { version: 1 } as const;
const PATIENT = { timeout: 20_000 };

function Station({ failEvery, hangAfter, isLocked, ...options }: Args) {
  const [station] = useState(() => simulateStation({ failEvery, hangAfter, isLocked }));
  return (
    <QuantityProvider preferences={REGIONAL}>
      <DevicePanel device={station} {...options} style={{ maxInlineSize: "44rem" }} />
    </QuantityProvider>
  );
}

const meta: Meta<Args> = {
  title: "Recipes/Weather station",
  render: (args) => <Station key={JSON.stringify(args)} {...args} />,
  args: { interval: 1000 },
  parameters: { docs: { source: { code: source, language: "tsx" } } },
};
export default meta;
type Story = StoryObj<Args>;

/** Readings in the units of the locale's region. The humidity sensor sometimes fails. */
export const Basic: Story = {};

/** A property is written, and a command run, in the person's units. */
export const Operated: Story = {
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    const altitude = canvas.getByRole("textbox", { name: "Altitude" });
    await waitFor(() => expect(altitude).toHaveValue("393.701"), PATIENT);
    await userEvent.clear(altitude);
    await userEvent.type(altitude, "500{Enter}");
    await expect(await canvas.findByText("Sent.", {}, PATIENT)).toBeVisible();
    await expect(altitude).toHaveValue("500");

    // 68 °F is 20 °C, which is 2 °C or 3.6 °F above the sensor.
    await userEvent.type(canvas.getByRole("textbox", { name: "Reference" }), "68{Enter}");
    await expect(await canvas.findByText(/Correction/, {}, PATIENT)).toHaveTextContent("3.6");
  },
};

/** A sensor that fails, one that hangs, one with no reading, and a write that is refused. */
export const Faulty: Story = {
  args: {
    failEvery: 1,
    hangAfter: 6,
    isLocked: true,
    interval: 200,
    staleAfter: 1000,
    timeout: 600_000,
  },
  globals: { locale: "en-US" },
  async play({ canvas, userEvent }) {
    const altitude = canvas.getByRole("textbox", { name: "Altitude" });
    await waitFor(() => expect(altitude).toHaveValue("393.701"), PATIENT);
    await userEvent.clear(altitude);
    await userEvent.type(altitude, "500{Enter}");
    await expect(await canvas.findByText("The station is locked.", {}, PATIENT)).toBeVisible();
    await expect(altitude).toHaveValue("500");
    const tile = (label: string) => canvas.getByText(label).parentElement;
    await waitFor(async () => {
      await expect(tile("Humidity")).toHaveTextContent("Reading failed");
      await expect(tile("Pressure")).toHaveTextContent(/Out of date Last: .*hPa/);
      await expect(tile("Snow depth")).toHaveTextContent("No reading");
    }, PATIENT);
  },
};

const controller = defineDevice({
  name: "Controller",
  description: "One property of each kind.",
  properties: {
    serial: { type: "string", label: "Serial number" },
    tint: { type: "color", label: "Tint" },
    site: writable({ type: "string", label: "Site", description: "Shown on the map." }),
    gain: writable({ type: "number", label: "Gain", min: 0, max: 10 }),
    heater: writable({ type: "boolean", label: "Heater" }),
    lamp: writable({ type: "color", label: "Lamp" }),
    offset: writable({
      type: "vector",
      label: "Offset",
      of: field("Length", "Millimeter"),
      axes: ["x", "y"],
    }),
  },
});

function held<Value>(value: Value | null) {
  return { read: () => value, write: (next: Value) => void (value = next) };
}

function Controller() {
  const [device] = useState(() =>
    connectDevice(controller, {
      key: "bench",
      properties: {
        serial: held("WS-2041"),
        tint: held("#2a9d8f"),
        site: held("North roof"),
        gain: held(1.5),
        heater: held<boolean>(null),
        lamp: held<string>(null),
        offset: held({ x: 2, y: -1.5 }),
      },
    }),
  );
  return <DevicePanel device={device} style={{ maxInlineSize: "44rem" }} />;
}

/** The other kinds of value. One with no reading is empty, and neither off nor black. */
export const AllKinds: Story = { render: () => <Controller /> };
