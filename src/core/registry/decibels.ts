import { ElectricPotential } from "../catalog/electricity.js";
import { Power } from "../catalog/energy.js";
import { AmplitudeRatio, PowerRatio } from "../catalog/levels.js";
import { fail } from "../math/error.js";
import { Rational } from "../math/rational.js";
import { levelOf } from "../model/decibels.js";
import { expectKind, type Quantity } from "../model/quantity.js";

/** A power as a level in dBW, or a voltage as one in dBV. The logarithm is approximate. */
export function toDecibels(power: Quantity<"Power", string>): Quantity<"PowerRatio">;
export function toDecibels(
  voltage: Quantity<"ElectricPotential", string>,
): Quantity<"AmplitudeRatio">;
export function toDecibels(amount: Quantity): Quantity {
  return amount.info.name === "ElectricPotential"
    ? AmplitudeRatio.from(levelOf(amount.as("Volt"), 20), "DecibelVolt")
    : PowerRatio.from(levelOf(expectKind(amount, Power).as("Watt"), 10), "DecibelWatt");
}

function linear(level: Quantity, decibels: number): Rational {
  const exponent = level.to(level.info.baseUnit).exact.dividedBy(decibels).toNumber();
  if (Math.abs(exponent) > 300)
    fail("out-of-range", `${level.toString()} is too far from its reference.`);
  // Whole powers of ten stay exact, so 30 dBm is 1 W and -40 dBV is 10 mV.
  const whole = Math.floor(exponent);
  return Rational.from(`1e${whole}`).times(10 ** (exponent - whole));
}

/** The power in watts or the voltage in volts that a level stands for. Approximate, like `toDecibels`. */
export function fromDecibels(level: Quantity<"PowerRatio", string>): Quantity<"Power">;
export function fromDecibels(
  level: Quantity<"AmplitudeRatio", string>,
): Quantity<"ElectricPotential">;
export function fromDecibels(level: Quantity): Quantity {
  return level.info.name === "AmplitudeRatio"
    ? ElectricPotential.from(linear(level, 20), "Volt")
    : Power.from(linear(expectKind(level, PowerRatio), 10), "Watt");
}
