import type { UnitMatch } from "../locale/match-unit.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { isCommon } from "../model/unit-info.js";

/** The quantities that people mean most often, where several share a spelling. */
export const EVERYDAY = (
  "Length Mass Temperature Duration Volume Area Speed Angle Pressure Energy Power Force Information " +
  "Ratio Frequency Density Torque ElectricResistance ElectricConductance"
).split(" ");

/** Orders the readings of one spelling across quantities. Lower is likelier. */
export function unlikelihood(info: QuantityInfo, { kind, units }: UnitMatch): number {
  const place = EVERYDAY.indexOf(info.name);
  const hasCommon = units.some(isCommon);
  const tier = kind === "exact" ? (hasCommon ? 0 : 1) : kind === "case" ? (hasCommon ? 2 : 4) : 3;
  // "5°" is an angle outright, and a temperature only on one scale or another.
  return tier * 100 + (place < 0 ? 99 : place + (units[1] ? 10 : 0));
}
