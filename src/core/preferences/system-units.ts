import type { QuantityInfo } from "../model/quantity-info.js";
import type { UnitInfo } from "../model/unit-info.js";

/** Electrical and chemical quantities are in SI everywhere, though a few have units with feet. */
const SAME_EVERYWHERE =
  /^(Electric(Conductivity|CurrentDensity|SurfaceChargeDensity)|AmountOfSubstance|Molar(ity|Mass)|MassConcentration)$/;

/** The US unit, where it is not the quantity's first customary one. */
const US_UNITS: Readonly<Record<string, string>> = {
  AreaMomentOfInertia: "InchToTheFourth",
  CoefficientOfThermalExpansion: "PpmPerDegreeFahrenheit",
  ForcePerLength: "PoundForcePerFoot",
  HeatFlux: "BtuPerHourSquareFoot",
  PowerDensity: "WattPerCubicFoot",
  ReciprocalArea: "InverseSquareFoot",
  ReciprocalLength: "InverseFoot",
  VolumePerLength: "UsGallonPerMile",
  WarpingMomentOfInertia: "InchToTheSixth",
  // US data sheets quote these in metric units.
  DynamicViscosity: "Centipoise",
  Irradiation: "KilowattHourPerSquareMeter",
  KinematicViscosity: "Centistokes",
  Luminance: "CandelaPerSquareMeter",
};

/** Whether a unit belongs to the US or the imperial system. */
export const isCustomary = ({ system }: UnitInfo): boolean =>
  system === "customary" || system === "us" || system === "uk";

/**
 * A unit for a quantity that CLDR does not cover. These are technical, so the UK's are metric.
 * There is none where systems do not differ, and a value then keeps its own unit: 4.7 kΩ, 2 GB.
 */
export function systemUnit(info: QuantityInfo, isUs: boolean): string | undefined {
  if (SAME_EVERYWHERE.test(info.name) || !info.units.some(isCustomary)) return undefined;
  if (isUs && Object.hasOwn(US_UNITS, info.name)) return US_UNITS[info.name];
  return [info.getUnit(info.defaultUnit), ...info.units].find((unit) =>
    isUs ? isCustomary(unit) && unit.system !== "uk" : !isCustomary(unit),
  )?.name;
}
