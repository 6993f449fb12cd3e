import { matchUnit, narrow, unitOfSize, type UnitMatch } from "../locale/match-unit.js";
import { getVocabulary } from "../locale/vocabulary.js";
import { ONE, type Rational } from "../math/rational.js";
import { combine, sameSignature, type Signature } from "../model/dimensions.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { registry } from "../registry/registry.js";
import type { Scanner } from "./scanner.js";

/** One way to read some factors. The higher the cost, the less likely it is. */
export interface Product {
  scale: Rational;
  signature: Signature;
  cost: number;
}

const MAX_PRODUCTS = 400;
const MAX_FACTORS = 6;
const FACTOR = /^(.*?\D)(-?[1-9])?$/;

/** A share of mass is no share of volume, though neither has dimensions. */
const MADE_OF: Record<string, string> = { MassFraction: "Mass", VolumeConcentration: "Volume" };

const hasNoDimensions = (info: QuantityInfo) => sameSignature(info.table.base.signature, {});

/** The quantities that text may draw units from: the field's own, and the registry's. */
export function quantitiesFor({ info, options }: Scanner): QuantityInfo[] {
  return [
    info,
    ...(options.registry ?? registry).infos.filter((other) => other.name !== info.name),
  ];
}

/** Every unit of any quantity that one factor could be, raised to its power. */
function readFactor(
  scanner: Scanner,
  factor: string,
  sign: number,
  isNumerator: boolean,
): Product[] {
  const [, word = "", power = 1] = FACTOR.exec(factor) ?? [];
  const exponent = Number(power) * sign;
  const source = MADE_OF[scanner.info.name];
  const products: Product[] = [];
  for (const info of word ? quantitiesFor(scanner) : []) {
    if (info.definition.difference ?? info.definition.decibels) continue;
    // "%/h" is a rate, but "m %" is no hundredth of a meter.
    if (source ? info.name !== source : hasNoDimensions(info) && !isNumerator) continue;
    const vocabulary = getVocabulary(info, scanner.options);
    const match = matchUnit(word, vocabulary, {});
    if (!match) continue;
    const units = narrow(match, vocabulary.locale, {});
    const cost = (match.kind === "case" ? 2 : 0) + (units.some((unit) => unit.common) ? 0 : 1);
    for (const unit of units.filter((each) => !each.reciprocal)) {
      let scale = ONE;
      for (let n = Math.abs(exponent); n--;)
        scale = exponent > 0 ? scale.times(unit.scale) : scale.dividedBy(unit.scale);
      const signature = combine({}, unit.signature, exponent);
      const twin = products.find(
        (each) => each.scale.equals(scale) && sameSignature(each.signature, signature),
      );
      if (twin) twin.cost = Math.min(twin.cost, cost);
      else products.push({ scale, signature, cost });
    }
  }
  return products;
}

/** Every reading of a product or quotient of units, such as "kN·m", "g/cm3" or "mg/5 mL". */
export function readCompound(scanner: Scanner, phrase: string, key: string): Product[] {
  // All that follows a slash is below the line, which would misread "kg/(m/s)".
  if (/\/.*\([^)]*\//.test(phrase)) return [];
  const segments = key
    .replace(/\b(?:sq|square) ([^ /]+)|([^ /]+) squared/gi, "$1$2²")
    .replace(/\b(?:cu|cubic) ([^ /]+)|([^ /]+) cubed/gi, "$1$2³")
    .normalize("NFKC")
    .split("/");
  if (!/[ /]|\d$/.test(key) || segments.length > MAX_FACTORS) return [];

  let products: Product[] = [{ scale: ONE, signature: {}, cost: 0 }];
  let count = 0;
  for (const [index, segment] of segments.entries()) {
    if (!index && segments[1] && /^1?$/.test(segment)) continue;
    const [, divisor = "1", words = ""] =
      (index ? /^(?:([1-9]\d*(?:\.\d\d?)?) ?)?(.*)/ : /^(^_)?(.*)/).exec(segment) ?? [];
    const sign = index ? -1 : 1;
    const whole = readFactor(scanner, words, sign, !index && !!segments[1]);
    const split = whole.length ? [] : words.replace(/(\D-?\d)(?=[a-z°])/gi, "$1 ").split(" ");
    count += split.length || 1;
    if (count > MAX_FACTORS) return [];
    for (const choices of whole.length
      ? [whole]
      : split.map((word) => readFactor(scanner, word, sign, false))) {
      products = products.flatMap((product) =>
        choices.map((choice) => ({
          scale: product.scale.times(choice.scale),
          signature: combine(product.signature, choice.signature),
          cost: product.cost + choice.cost,
        })),
      );
      if (!products.length || products.length > MAX_PRODUCTS) return [];
    }
    // A unit of several words, such as "fl oz", is a single unit and no compound.
    if (whole.length && !segments[1] && !/\d$/.test(segment)) return [];
    for (const product of products) product.scale = product.scale.dividedBy(divisor);
  }
  return products;
}

/** The likeliest readings of a compound that have the dimensions of a quantity. */
export function matchCompound(
  products: readonly Product[],
  info: QuantityInfo,
  symbol: string,
): UnitMatch | undefined {
  const { base } = info.table;
  const { difference, decibels } = info.definition;
  if (difference ?? decibels) return;
  if (hasNoDimensions(info) && info.name !== "Ratio" && !MADE_OF[info.name]) return;
  const fitting = products.filter((product) => sameSignature(product.signature, base.signature));
  const lowest = Math.min(...fitting.map((product) => product.cost));
  const units = fitting
    .filter((product) => product.cost === lowest)
    .map((product) => unitOfSize(base, product.scale, symbol, info.units));
  return units.length ? { units: [...new Set(units)], kind: "compound" } : undefined;
}
