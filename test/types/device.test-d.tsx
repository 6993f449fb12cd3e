import { field } from "react-quantities";
import {
  connectDevice,
  defineDevice,
  DevicePanel,
  useDeviceCommand,
  useDeviceProperty,
  useTelemetry,
  writable,
} from "react-quantities/device";
import { expectTypeOf, test } from "vitest";

const probe = defineDevice({
  name: "Probe",
  telemetry: { heat: field("Temperature", "Kelvin", { label: "Heat" }) },
});
const oven = defineDevice({
  name: "Oven",
  extends: probe,
  telemetry: { tilt: { type: "vector", label: "Tilt", axes: ["x", "y"] } },
  properties: {
    mode: writable({ type: "enum", label: "Mode", values: { fan: "Fan", grill: "Grill" } }),
    serial: { type: "string", label: "Serial" },
  },
  commands: {
    stop: { label: "Stop" },
    bake: {
      label: "Bake",
      args: { time: field("Duration", "Second", { label: "Time" }) },
      result: { type: "boolean", label: "Started" },
    },
  },
  components: { core: probe },
});
const device = connectDevice(oven, {
  key: "1",
  telemetry: { heat: async () => 1, tilt: () => null },
  properties: { mode: { read: () => "fan", write() {} }, serial: { read: () => "A" } },
  commands: { stop() {}, bake: ({ time }) => time > 0 },
  components: { core: { telemetry: { heat: () => 1 } } },
});

test("a driver has to match its model", () => {
  // @ts-expect-error -- no telemetry
  connectDevice(probe, { key: "1" });
  // @ts-expect-error -- not a number
  connectDevice(probe, { key: "1", telemetry: { heat: () => "1" } });
  // @ts-expect-error -- no label
  defineDevice({ name: "A", telemetry: { on: { type: "boolean" } } });
  void (<DevicePanel device={device} />);
});

test("the hooks know each member", () => {
  expectTypeOf(useTelemetry(device, "heat").value).toEqualTypeOf<number | null>();
  expectTypeOf(useTelemetry(device.components.core, "heat").value).toEqualTypeOf<number | null>();
  expectTypeOf(useTelemetry(device, "tilt").value).toEqualTypeOf<Record<
    "x" | "y",
    number
  > | null>();
  expectTypeOf(useDeviceProperty(device, "mode").write)
    .parameter(0)
    .toEqualTypeOf<"fan" | "grill">();
  expectTypeOf(useDeviceCommand(device, "bake").result).toEqualTypeOf<boolean | undefined>();
  void useDeviceCommand(device, "stop").run();
  // @ts-expect-error -- a property
  useTelemetry(device, "mode");
  // @ts-expect-error -- read-only
  void useDeviceProperty(device, "serial").write("B");
  // @ts-expect-error -- no time
  void useDeviceCommand(device, "bake").run({});
});
