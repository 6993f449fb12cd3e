// Sources: SI Brochure, table 4; NIST SP 811, appendix B.
import { named, prefixed, siUnit, times, unit, written } from "../compose.js";
import { newton, poundForce } from "./force.js";
import { foot, meter } from "./length.js";
import { gram, pound } from "./mass.js";
import { fahrenheit, kelvin } from "./temperature.js";
import { day, hour, second } from "./time.js";

export const joule = siUnit("Joule", "J", { of: [newton, meter] });
export const watt = siUnit("Watt", "W", { of: joule, per: second });
export const wattHour = times(watt, hour, "");
export const wattDay = times(watt, day, "");

/** The thermochemical calorie, which is also the one on food labels. */
export const calorie = unit("Calorie", "cal", 4.184, joule);
export const kilocalorie = prefixed(calorie, "Kilo");

/** The International Table Btu: one Btu/(lb·°F) is 4.1868 J/(g·K). */
export const britishThermalUnit = unit(
  "BritishThermalUnit",
  "Btu|BTU",
  4.1868,
  [joule, pound, fahrenheit],
  {
    per: [gram, kelvin],
    singular: "British thermal unit",
    system: "customary",
  },
);
export const btu = named(
  "Btu",
  written("Btu", britishThermalUnit, { singular: "Btu", plural: "Btu" }),
);

export const horsepower = unit("MechanicalHorsepower", "hp", 550, [foot, poundForce], {
  per: second,
  singular: "horsepower",
  plural: "horsepower",
});
