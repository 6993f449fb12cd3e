import { field } from "react-quantities";
import { connectDevice, defineDevice, writable } from "react-quantities/device";

const format = { maximumFractionDigits: 1 };

const thermometer = defineDevice({
  name: "Thermometer",
  telemetry: {
    temperature: field("Temperature", "DegreeCelsius", { label: "Temperature", format }),
    humidity: field("RelativeHumidity", "Percent", { label: "Humidity", format }),
  },
});

const mast = defineDevice({
  name: "Mast",
  telemetry: {
    wind: {
      type: "vector",
      label: "Wind",
      of: field("Speed", "MeterPerSecond", { usage: "wind", format }),
      axes: ["east", "north", "up"],
    },
    icing: { type: "boolean", label: "De-icer" },
  },
  properties: { beacon: writable({ type: "color", label: "Beacon" }) },
});

export const weatherStation = defineDevice({
  name: "Weather station",
  extends: thermometer,
  telemetry: {
    pressure: field("Pressure", "Hectopascal", {
      label: "Pressure",
      units: ["InchOfMercury"],
      format: { maximumSignificantDigits: 4 },
    }),
    snow: field("Length", "Centimeter", { label: "Snow depth", usage: "snowfall" }),
  },
  properties: {
    altitude: writable(field("Length", "Meter", { label: "Altitude", units: ["Foot"], max: 9000 })),
    mode: writable({ type: "enum", label: "Mode", values: { eco: "Economy", full: "Full power" } }),
  },
  commands: {
    calibrate: {
      label: "Calibrate",
      args: { reference: field("Temperature", "DegreeCelsius", { label: "Reference" }) },
      result: field("TemperatureDelta", "DegreeCelsius", { label: "Correction", format }),
    },
    restart: { label: "Restart" },
  },
  components: { mast },
});

export interface Faults {
  /** One read of the humidity in this many fails. */
  failEvery?: number;
  /** The barometer hangs after this many reads. */
  hangAfter?: number;
  /** Whether the station refuses changes. */
  isLocked?: boolean;
}

/** A station in memory, whose sensors drift and sometimes fail. */
export function simulateStation({ failEvery = 7, hangAfter = Infinity, isLocked }: Faults) {
  let correction = 0;

  function sensor<Value>(read: (count: number) => Value) {
    let count = 0;
    return () => read(++count);
  }
  const wave = (count: number, middle: number, swing: number) =>
    middle + swing * (Math.sin(count / 4 + middle) + Math.sin(count * 1.3) / 4);

  function setting<Value>(value: Value) {
    return {
      read: () => value,
      async write(next: Value) {
        await new Promise((resolve) => setTimeout(resolve, 300));
        if (isLocked) throw new Error("The station is locked.");
        value = next;
      },
    };
  }

  return connectDevice(weatherStation, {
    key: "roof",
    telemetry: {
      temperature: sensor((count) => wave(count, 18, 1) + correction),
      humidity: sensor((count) => {
        if (count % failEvery === 0) throw new Error("Checksum mismatch");
        return wave(count, 62, 3);
      }),
      pressure: sensor((count) =>
        count > hangAfter ? new Promise<never>(() => {}) : wave(count, 1013, 2),
      ),
      snow: () => null,
    },
    properties: { altitude: setting(120), mode: setting<"eco" | "full">("eco") },
    commands: { calibrate: ({ reference }) => (correction = reference - 18), restart() {} },
    components: {
      mast: {
        telemetry: {
          wind: sensor((count) => ({
            east: wave(count, 4, 2),
            north: wave(count, -2, 1),
            up: wave(count, 0.5, 0.3),
          })),
          icing: () => false,
        },
        properties: { beacon: setting("#ff8800") },
      },
    },
  });
}
