import { fail } from "../math/error.js";
import { Rational } from "../math/rational.js";

/** The level of a linear ratio. Logarithms are irrational, so this is only as good as a double. */
export function levelOf(ratio: number, decibels: number): Rational {
  if (!(ratio > 0 && ratio < Infinity)) {
    fail("out-of-range", "Only a finite amount above zero has a level in decibels.");
  }
  return Rational.from(decibels * Math.log10(ratio));
}

/** The level of the sum, or for a `sign` of -1 the difference, of what two levels measure. */
export function addLevels(a: Rational, b: Rational, sign: 1 | -1, decibels: number): Rational {
  // Working from the higher level keeps the power of ten from overflowing.
  if (sign > 0 && b.compare(a) > 0) return addLevels(b, a, sign, decibels);
  return a.add(levelOf(1 + sign * 10 ** (b.subtract(a).toNumber() / decibels), decibels));
}
