import { fail, show } from "../math/error.js";
import { Rational } from "../math/rational.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import type { Quantity } from "../model/quantity.js";

const FRACTION = /^-?\d{1,4000}(\/(?!0+$)\d{1,4000}|\.\d{1,4000})?$/;

/** Reads the value and unit of JSON format 1, whose quantity is already known. */
export function readFormat1(info: QuantityInfo, json: object): Quantity {
  const { value, unit, exact } = json as Record<string, unknown>;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    fail("invalid-json", `"value" must be a finite number, not ${show(value)}.`);
  }
  if (typeof unit !== "string")
    fail("invalid-json", `"unit" must be a unit's name, not ${show(unit)}.`);
  if (exact === undefined || exact === null) return info.from(value, unit);
  if (typeof exact !== "string" || !FRACTION.test(exact)) {
    fail("invalid-json", `"exact" must be a fraction like "1/3", not ${show(exact)}.`);
  }
  // Code that knows nothing of `exact` may have changed `value` and left `exact` behind.
  const fraction = Rational.from(exact);
  return info.from(fraction.toNumber() === value ? fraction : value, unit);
}
