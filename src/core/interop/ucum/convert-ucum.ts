import { fail, show } from "../../math/error.js";
import { toFiniteNumber } from "../../math/linear-map.js";
import { power, Rational, type Numeric } from "../../math/rational.js";
import { combine } from "../../model/dimensions.js";
import { log10, meaningOf, type Meaning } from "./meaning.js";
import type { Product } from "./parse.js";

const AVOGADRO = /* @__PURE__ */ Rational.from("6.02214076e23");

/** Kinds that UCUM counts as plain numbers. Each converts to a number, but not to another. */
const COUNTED = /^(amount|bit|absorbedDose|equivalentDose|decay|cycle|baud|field|hounsfield)$/;

const isNeper = ({ terms }: Product) => terms.some(({ atom }) => atom.code === "Np");

/** Why the first cannot be converted to the second, if it cannot. */
function obstacle(from: Meaning & Product, to: Meaning & Product): string | undefined {
  const kinds = Object.keys(combine(from.signature, to.signature, -1));
  const arbitrary = kinds.find((kind) => kind.startsWith("["));
  if (arbitrary) return `${arbitrary} is an arbitrary unit`;
  if (kinds.includes("equivalent")) return "the size of an equivalent depends on the ion's charge";
  if (kinds.includes("amount") && kinds.includes("mass")) return "that needs a molar mass";
  if (kinds.length > 1 || !kinds.every((kind) => COUNTED.test(kind))) {
    return "they measure different things";
  }
  if (from.perDecade && to.perDecade && isNeper(from) !== isNeper(to)) {
    return "a neper is 4.34 dB in UCUM and 8.69 dB in ISO 80000";
  }
  return undefined;
}

/** 10 to a power: exact for a whole one, and otherwise as good as a double. */
function exp10(exponent: Rational): Rational {
  const whole = Math.round(exponent.toNumber());
  if (!(Math.abs(whole) <= 1000)) fail("out-of-range", "That level is beyond any number.");
  return Rational.from(10 ** exponent.subtract(whole).toNumber()).times(`1e${whole}`);
}

/**
 * Converts between two UCUM codes, by UCUM's own definitions. The result is the double nearest to
 * the truth, except to or from a logarithmic unit. Throws a `QuantityError` if it cannot be done.
 */
export function convertUcum(value: Numeric, from: string, to: string): number {
  const x = Rational.from(value);
  const source = meaningOf(from, "ucum");
  const target = meaningOf(to, "ucum");
  const reason = obstacle(source, target);
  if (reason) fail("wrong-quantity", `Cannot convert ${show(from)} to ${show(to)}: ${reason}.`);

  const moles = (source.signature.amount ?? 0) - (target.signature.amount ?? 0);
  const scale = source.scale.times(power(AVOGADRO, moles));
  const decades = source.perDecade && x.dividedBy(source.perDecade);
  if (decades && target.perDecade) {
    const shift = log10(scale.dividedBy(target.scale));
    return toFiniteNumber(decades.add(shift).times(target.perDecade));
  }
  const coherent = (decades ? exp10(decades) : x).times(scale).add(source.offset);
  const y = coherent.subtract(target.offset).dividedBy(target.scale);
  return toFiniteNumber(target.perDecade ? log10(y).times(target.perDecade) : y);
}
