import { siUnit, unit } from "../compose.js";

/** One rational stands for π everywhere, so it cancels exactly between degrees and turns. */
export const pi = { size: "3.1415926535897932384626433832795028841971693993751" };

export const radian = siUnit("Radian", "rad", { signature: { angle: 1 } });
export const revolution = unit("Revolution", "rev|r", 2, [pi, radian], { system: "other" });
export const degree = unit("Degree", "°|deg", "1/360", revolution);
export const steradian = siUnit("Steradian", "sr", { of: [radian, radian] });
