// Sources: SI Brochure, 9th edition; NIST SP 811, appendix B; the 1959 yard and pound agreement.
import { prefixed, siUnit, unit } from "../compose.js";

export const meter = siUnit("Meter", "m", { signature: { length: 1 } });
export const micrometer = prefixed(meter, "Micro");
export const millimeter = prefixed(meter, "Milli");
export const centimeter = prefixed(meter, "Centi");
export const decimeter = prefixed(meter, "Deci");
export const kilometer = prefixed(meter, "Kilo");

export const inch = unit("Inch", "in", 25.4, millimeter, { plural: "inches", system: "customary" });
export const foot = unit("Foot", "ft", 12, inch, { plural: "feet" });
export const yard = unit("Yard", "yd", 3, foot);
export const mile = unit("Mile", "mi", 1760, yard);
export const mil = unit("Mil", "mil", "1/1000", inch);
export const nauticalMile = unit("NauticalMile", "nmi", 1852, meter, { system: "other" });
export const surveyFoot = unit("UsSurveyFoot", "ftUS", "1200/3937", meter, {
  singular: "US survey foot",
  plural: "US survey feet",
  system: "us",
});
