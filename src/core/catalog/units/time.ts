// Sources: SI Brochure, 9th edition, tables 2 and 8; the IAU's Julian year.
import { siUnit, unit } from "../compose.js";

export const second = siUnit("Second", "s|sec", { signature: { time: 1 }, system: "other" });
export const minute = unit("Minute", "min", 60, second);
export const hour = unit("Hour", "h|hr", 60, minute);
export const day = unit("Day", "d", 24, hour);
export const julianYear = unit("JulianYear", "jyr|jyear|jyears", 365.25, day, {
  singular: "Julian year",
});
