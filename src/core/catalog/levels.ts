import { defineBuiltIn } from "../model/define.js";
import { unit } from "./compose.js";

const decibel = unit("Decibel", "dB", 1, [], { signature: { level: 1 } });

/** Irrational, and cut to more digits than a double can show. */
const LN_10 = "2.302585092994045684017991454684364207601";
const TEN_LOG_0_6 = "-2.218487496163563674912332020203916640317";

/** Decibels above a reference, which is itself `zero` decibels above the base unit's. */
const above = <Reference extends string>(
  reference: Reference,
  symbols: string,
  zero: number | string,
) =>
  unit(`Decibel${reference}`, symbols, 1, decibel, {
    zero,
    singular: `decibel-${reference.toLowerCase()}`,
  });

/** A gain or a loss: the logarithm of a ratio of powers. */
export const Level = defineBuiltIn({
  name: "Level",
  decibels: 10,
  units: () => [decibel, unit("Neper", "Np", `20/${LN_10}`, decibel)],
});

/** A power as a level above a reference. */
export const PowerRatio = defineBuiltIn({
  name: "PowerRatio",
  decibels: 10,
  defaultUnit: "DecibelMilliwatt",
  units: () => [above("Watt", "dBW", 0), above("Milliwatt", "dBm|dBmW", -30)],
});

/** A voltage as a level above a reference. */
export const AmplitudeRatio = defineBuiltIn({
  name: "AmplitudeRatio",
  decibels: 20,
  units: () => [
    above("Volt", "dBV", 0),
    above("Millivolt", "dBmV", -60),
    above("Microvolt", "dBµV|dBuV", -120),
    // The reference is √0.6 V, which drives 1 mW through 600 Ω.
    unit("DecibelUnloaded", "dBu", 1, decibel, { zero: TEN_LOG_0_6, plural: "decibels unloaded" }),
  ],
});
