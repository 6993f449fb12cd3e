// Source: SI Brochure, tables 2 and 4.
import { siUnit } from "../compose.js";
import { watt } from "./energy.js";
import { second } from "./time.js";

export const ampere = siUnit("Ampere", "A", { signature: { current: 1 } });
export const coulomb = siUnit("Coulomb", "C", { of: [ampere, second] });
export const volt = siUnit("Volt", "V", { of: watt, per: ampere });
export const ohm = siUnit("Ohm", "Ω|ohm|Ohm|ohms", { of: volt, per: ampere });
export const siemens = siUnit("Siemens", "S", { per: ohm, plural: "siemens" });
export const farad = siUnit("Farad", "F", { of: coulomb, per: volt });
export const weber = siUnit("Weber", "Wb", { of: [volt, second] });
export const henry = siUnit("Henry", "H", { of: weber, per: ampere, plural: "henries" });

/** The charge of the electron, which the SI fixes. */
export const elementaryCharge = { size: 1.602176634e-19, of: coulomb };
