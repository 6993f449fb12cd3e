import { Energy, Length, Mass, Pressure } from "../../catalog/index.js";
import { fail, show } from "../../math/error.js";
import { ONE, power, Rational, ZERO } from "../../math/rational.js";
import { remember } from "../../math/remember.js";
import { combine, type Signature } from "../../model/dimensions.js";
import type { Atom } from "./atoms.js";
import { parseUcum, UCUM_PREFIXES, type Product, type Term } from "./parse.js";

/** What a code measures, and how: x of it is x·scale + offset in coherent SI units. */
export interface Meaning {
  readonly scale: Rational;
  readonly offset: Rational;
  readonly signature: Signature;
  /** On a logarithmic scale, x of it is scale·10^(x / perDecade) instead. */
  readonly perDecade?: Rational;
}

/** Whose value counts for a unit that UCUM and the catalog round differently. */
export type Constants = "ucum" | "catalog";

/** The same units on both sides, to three parts in a million or better. */
const CATALOG_SCALES: Readonly<Record<string, () => Rational>> = {
  "m[Hg]": () => Pressure.getUnit("MillimeterOfMercury").scale.times(1000),
  u: () => Mass.getUnit("Dalton").scale,
  eV: () => Energy.getUnit("ElectronVolt").scale,
  AU: () => Length.getUnit("AstronomicalUnit").scale,
  pc: () => Length.getUnit("Parsec").scale,
  "[pnt_pr]": () => Length.getUnit("PrinterPoint").scale,
};

const known = { ucum: new Map<Atom, Meaning>(), catalog: new Map<Atom, Meaning>() };

function meaningOfAtom(atom: Atom, constants: Constants): Meaning {
  return remember(known[constants], atom, () => {
    const [, size = "1", code] = /^(\d\S*)? ?(.+)?$/.exec(atom.definition) ?? [];
    const parent = multiplyOut(parseUcum(code ?? "1"), constants);
    const own = constants === "catalog" ? CATALOG_SCALES[atom.code]?.() : undefined;
    const signature = combine(parent.signature, atom.kind ?? {});
    return { scale: own ?? parent.scale.times(size), offset: ZERO, signature };
  });
}

export const signatureOf = ({ atom, exponent }: Term): Signature =>
  combine({}, meaningOfAtom(atom, "ucum").signature, exponent);

/** The meaning of a product, with any special unit taken as the unit of its definition. */
export function multiplyOut({ factor, terms }: Product, constants: Constants): Meaning {
  let scale = factor;
  let signature: Signature = {};
  for (const term of terms) {
    const size = meaningOfAtom(term.atom, constants).scale;
    scale = scale.times(power(size.times(UCUM_PREFIXES.get(term.prefix) ?? ONE), term.exponent));
    signature = combine(signature, signatureOf(term));
  }
  return { scale, offset: ZERO, signature };
}

/** The meaning of a code. A special unit may be scaled, as in "dB", but not combined. */
export function meaningOf(code: string, constants: Constants): Meaning & Product {
  const product = parseUcum(code);
  const whole = { ...product, ...multiplyOut(product, constants) };
  const term = product.terms.find(({ atom }) => atom.special);
  const special = term?.atom.special;
  if (!special) return whole;

  const isScaled = product.terms.every((each) => each === term || each.atom.code.startsWith("10"));
  if (term.exponent !== 1 || !isScaled) {
    const advice = "zero" in special ? ' Write a temperature difference as "K" or "[degR]".' : "";
    fail(
      "unknown-unit",
      `UCUM does not let ${show(term.atom.code)} be combined or raised to a power, as in ${show(code)}.${advice}`,
    );
  }
  const { scale } = meaningOfAtom(term.atom, constants);
  if ("zero" in special) return { ...whole, offset: scale.times(special.zero) };
  return { ...whole, scale, perDecade: scale.dividedBy(whole.scale).times(special.perDecade) };
}

/** The common logarithm: exact for a power of ten, and otherwise as good as a double. */
export function log10(value: Rational): Rational {
  if (value.sign <= 0) fail("out-of-range", "Only an amount above zero has a logarithm.");
  const decades = String(value.numerator).length - String(value.denominator).length;
  // Near 1, whole decades and the rest would cancel each other's digits.
  const whole = Math.abs(decades) > 1 ? decades : 0;
  const rest = value.dividedBy(`1e${whole}`).toNumber();
  return Rational.from(Math.log10(rest)).add(whole);
}
