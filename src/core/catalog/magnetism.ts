import { defineBuiltIn } from "../model/define.js";
import { family, per, siUnit, unit } from "./compose.js";
import { ampere, henry, weber } from "./units/electric.js";
import { meter } from "./units/length.js";
import { squareMeter } from "./units/volume.js";

const tesla = siUnit("Tesla", "T", { of: weber, per: squareMeter });

/** Magnetic flux density. */
export const MagneticField = defineBuiltIn({
  name: "MagneticField",
  units: () => [
    family(tesla, "Milli", "Micro", "Nano"),
    family(unit("Gauss", "G", 1e-4, tesla, { plural: "gauss" }), "Milli"),
  ],
});

/** Magnetic flux. */
export const MagneticFlux = defineBuiltIn({ name: "MagneticFlux", units: () => [weber] });

/** Magnetic moment for each volume. */
export const Magnetization = defineBuiltIn({
  name: "Magnetization",
  units: () => [per(ampere, meter)],
});

/** Magnetic permeability. */
export const Permeability = defineBuiltIn({
  name: "Permeability",
  units: () => [per(henry, meter)],
});
