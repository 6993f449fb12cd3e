// Sources: SI Brochure, table 4; NIST SP 811, appendix B.
import { also, per, prefixed, siUnit, unit, written, type Units } from "../compose.js";
import { centimeter, foot, meter, millimeter } from "./length.js";
import { gram, gravity, kilogram, ounce, pound, tonne } from "./mass.js";
import { second } from "./time.js";
import { cubicCentimeter, squareInch, squareMeter } from "./volume.js";

/** The weight of a mass under standard gravity. */
export const weight = <Name extends string>(
  name: Name,
  symbols: string,
  mass: Units,
  word: string,
) =>
  unit(name, symbols, 1, [mass, gravity], { singular: `${word}-force`, plural: `${word}s-force` });

export const newton = siUnit("Newton", "N", { of: [kilogram, meter], per: [second, second] });
export const kilonewton = prefixed(newton, "Kilo");
export const dyne = unit("Dyne", "dyn", 1, [gram, centimeter], { per: [second, second] });
export const poundal = unit("Poundal", "pdl", 1, [pound, foot], { per: [second, second] });
export const gramForce = weight("GramForce", "gf", gram, "gram");
export const kilogramForce = weight("KilogramForce", "kgf", kilogram, "kilogram");
export const tonneForce = weight("TonneForce", "tf", tonne, "tonne");
export const ounceForce = weight("OunceForce", "ozf", ounce, "ounce");
export const poundForce = weight("PoundForce", "lbf", pound, "pound");
export const kip = unit("KilopoundForce", "kip|kipf|k", 1000, poundForce, { singular: "kip" });
/** Inside a compound, engineers write the pound-force as a plain pound. */
export const poundAsForce = also(poundForce, "lb|lbs");

export const pascal = siUnit("Pascal", "Pa", { of: newton, per: squareMeter });
export const bar = siUnit("Bar", "bar", { size: 1e5, of: pascal });
export const millibar = prefixed(bar, "Milli");
export const atmosphere = unit("Atmosphere", "atm", 101325, pascal, { system: "other" });
export const torr = unit("Torr", "Torr|torr", "1/760", atmosphere, { plural: "torr" });
export const psi = written("psi", per(poundAsForce, squareInch), {
  singular: "pound per square inch",
  plural: "pounds per square inch",
});
export const ksi = written("ksi|kpsi", per(kip, squareInch));

/** The conventional weights per volume of the liquids in a manometer. */
export const water = { of: gramForce, per: cubicCentimeter };
export const mercury = { size: 13.5951, of: water };
export const millimeterOfMercury = unit(
  "MillimeterOfMercury",
  "mmHg|mm Hg",
  1,
  [millimeter, mercury],
  {
    plural: "millimeters of mercury",
    system: "other",
  },
);
