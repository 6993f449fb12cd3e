// Sources: SI Brochure, table 4; NIST SP 811, section 5.2.
import { defineBuiltIn } from "../model/define.js";
import { family, per, siUnit, square, times, unit } from "./compose.js";
import { coulomb } from "./units/electric.js";
import { joule } from "./units/energy.js";
import { meter } from "./units/length.js";
import { kilogram } from "./units/mass.js";
import { hour, second } from "./units/time.js";

// Both are a joule per kilogram, but neither may be taken for the other.
const gray = siUnit("Gray", "Gy", { of: joule, per: kilogram, signature: { absorbedDose: 1 } });
const sievert = siUnit("Sievert", "Sv", {
  of: joule,
  per: kilogram,
  signature: { equivalentDose: 1 },
});
const becquerel = siUnit("Becquerel", "Bq", { per: second, signature: { decay: 1 } });
const other = { system: "other" } as const;

const sieverts = () => family(sievert, "Nano", "Micro", "Milli");
const rems = () =>
  family(
    unit("RoentgenEquivalentMan", "rem", 0.01, sievert, { ...other, singular: "rem" }),
    "Milli",
  );

/** Radiation energy absorbed by each mass. */
export const AbsorbedDoseOfIonizingRadiation = defineBuiltIn({
  name: "AbsorbedDoseOfIonizingRadiation",
  common: ["Gy", "cGy", "mGy", "µGy", "rad"],
  units: () => [
    family(
      gray,
      "Femto",
      "Pico",
      "Nano",
      "Micro",
      "Milli",
      "Centi",
      "Deci",
      "Kilo",
      "Mega",
      "Giga",
      "Tera",
      "Peta",
    ),
    family(unit("Rad", "rad", 0.01, gray, other), "Milli", "Kilo", "Mega"),
  ],
  aliases: { Gray: ["J/kg"] },
});

/** Absorbed dose times the area exposed. */
export const DoseAreaProduct = defineBuiltIn({
  name: "DoseAreaProduct",
  common: ["Gy·cm²", "dGy·cm²", "cGy·cm²", "mGy·cm²", "µGy·m²", "Gy·m²"],
  units: () => [
    times(
      family(gray, "Micro", "Milli", "Centi", "Deci"),
      square(family(meter, "Deci", "Centi", "Milli", "Micro")),
    ),
  ],
});

/** Absorbed dose, weighted by its harm to tissue. */
export const RadiationEquivalentDose = defineBuiltIn({
  name: "RadiationEquivalentDose",
  common: ["mSv", "µSv", "Sv", "mrem", "rem"],
  units: () => [sieverts(), rems()],
  aliases: { Sievert: ["J/kg"] },
});

/** Equivalent dose for each time. */
export const RadiationEquivalentDoseRate = defineBuiltIn({
  name: "RadiationEquivalentDoseRate",
  common: ["µSv/h", "nSv/h", "mSv/h", "Sv/h", "mrem/h"],
  units: () => [per(sieverts(), [second, hour]), per(rems(), hour)],
});

/** The charge that radiation frees in each mass of air. */
export const RadiationExposure = defineBuiltIn({
  name: "RadiationExposure",
  common: ["C/kg", "mC/kg", "µC/kg", "R", "mR"],
  units: () => [
    per(family(coulomb, "Pico", "Nano", "Micro", "Milli"), kilogram),
    family(unit("Roentgen", "R", 2.58e-4, coulomb, { ...other, per: kilogram }), "Micro", "Milli"),
  ],
});

/** Nuclear decays for each time. */
export const Radioactivity = defineBuiltIn({
  name: "Radioactivity",
  common: ["Bq", "kBq", "MBq", "GBq", "µCi", "mCi", "Ci"],
  units: () => [
    family(
      becquerel,
      "Pico",
      "Nano",
      "Micro",
      "Milli",
      "Kilo",
      "Mega",
      "Giga",
      "Tera",
      "Peta",
      "Exa",
    ),
    family(
      [
        unit("Curie", "Ci", 3.7e10, becquerel, other),
        unit("Rutherford", "Rd", 1e6, becquerel, other),
      ],
      "Pico",
      "Nano",
      "Micro",
      "Milli",
      "Kilo",
      "Mega",
      "Giga",
      "Tera",
    ),
  ],
});
