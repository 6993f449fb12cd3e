import { fail } from "../math/error.js";
import type { QuantityInfo } from "./quantity-info.js";
import type { UnitInfo } from "./unit-info.js";
import { canMix } from "./unit-table.js";

/** The units of a mixed unit like "Foot+Inch", or the one unit of a plain name. */
export function partsOf(info: QuantityInfo, unit: string): [UnitInfo, ...UnitInfo[]] {
  if (typeof unit !== "string" || !unit.includes("+")) return [info.getUnit(unit)];
  const parts = unit.split("+").map((name) => info.getUnit(name));
  if (!canMix(parts, info.definition)) {
    fail(
      "invalid-option",
      `Each part of ${unit} must divide the one before it, as in "Foot+Inch".`,
    );
  }
  return parts as [UnitInfo, ...UnitInfo[]];
}
