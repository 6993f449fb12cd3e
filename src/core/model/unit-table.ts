import { fail, show } from "../math/error.js";
import { ONE, Rational, ZERO } from "../math/rational.js";
import type { Measure, QuantityDefinition, UnitDefinition, UnitReference } from "./definition.js";
import { combine, dimensionsOf, sameSignature, type Signature } from "./dimensions.js";
import { pluralOf, singularOf, withPrefix } from "./prefixes.js";
import type { UnitInfo } from "./unit-info.js";

/** A quantity's definition, expanded and checked. */
export interface UnitTable {
  units: readonly UnitInfo[];
  names: readonly string[];
  byName: ReadonlyMap<string, UnitInfo>;
  base: UnitInfo;
  everyday: UnitInfo;
}

type Size = Pick<UnitInfo, "scale" | "offset" | "signature" | "system">;

export const isName = (name: unknown): name is string =>
  typeof name === "string" && /^[A-Za-z]\w*$/.test(name);

const listOf = (reference: UnitReference = []) =>
  ([reference] as unknown[]).flat(9) as (string | UnitInfo | Measure)[];

/** Expands prefixes and works out each unit's exact size. Throws with the reason for a bad one. */
export function buildUnitTable(quantity: QuantityDefinition): UnitTable {
  const refuse = (reason: string) => fail("invalid-definition", `${quantity.name}: ${reason}.`);
  const list = typeof quantity.units === "function" ? quantity.units() : quantity.units;
  if (!(list instanceof Array && list.length)) refuse("`units` must list at least one unit");

  const definitions = new Map<string, UnitDefinition>();
  for (const stem of list.flat()) {
    if (!isName(stem.name)) refuse(`${show(stem.name)} is not a name like "NauticalMile"`);
    // A symbol must not be taken for part of a number or a sum.
    if (typeof stem.symbol !== "string" || /^[\d\s.(-]|[+,;:=]|\s$/.test(stem.symbol)) {
      refuse(`the symbol of ${stem.name} could not be read back`);
    }
    for (const unit of [stem, ...(stem.prefixes ?? []).map((prefix) => withPrefix(prefix, stem))]) {
      if (definitions.has(unit.name)) refuse(`${unit.name} is defined twice`);
      definitions.set(unit.name, unit);
    }
  }
  const all = [...definitions.values()];
  const find = (id: string) =>
    definitions.get(id) ??
    all.find((unit) => unit.symbol === id) ??
    refuse(`it has no unit ${show(id)}`);

  const declared = quantity.dimensions as Signature | undefined;
  const sizes = new Map<Measure, Size | null>();
  function sizeOf(reference: string | UnitInfo | Measure): Size {
    if (typeof reference === "string") return sizeOf(find(reference));
    if ("scale" in reference) return reference;
    const known = sizes.get(reference);
    if (known !== undefined) return known ?? refuse("a unit is defined through itself");
    sizes.set(reference, null);

    const of = listOf(reference.of).map(sizeOf);
    const per = listOf(reference.per).map(sizeOf);
    const parts = [...of, ...per];
    let scale = Rational.from(reference.size ?? ONE);
    const countsSiUnits = !parts.length && (all as Measure[]).includes(reference);
    let signature = reference.signature ?? (countsSiUnits ? declared : undefined) ?? {};
    parts.forEach((part, index) => {
      const isAbove = index < of.length;
      scale = isAbove ? scale.times(part.scale) : scale.dividedBy(part.scale);
      signature = combine(signature, part.signature, isAbove ? 1 : -1);
    });
    // Only a multiple of a single unit keeps that unit's zero.
    const parent = parts.length === 1 ? of[0] : undefined;
    const zero = Rational.from(reference.zero ?? ZERO);
    const offset = parent ? parent.offset.add(zero.times(parent.scale)) : zero;
    const systems = parts.map((part) => part.system);
    const system =
      reference.system ??
      (["us", "uk", "customary", "metric"] as const).find((one) => systems.includes(one)) ??
      "other";
    const size = { scale, offset, signature, system };
    sizes.set(reference, size);
    return size;
  }

  const common = quantity.common?.map(find) ?? all;
  const aliases = new Map(Object.entries(quantity.aliases ?? {}).map(([id, a]) => [find(id), a]));
  const units = [...new Set([...common, ...all])].map((unit, index): UnitInfo => {
    const size = sizeOf(unit);
    if (!size.scale.sign) refuse(`the size of ${unit.name} is zero`);
    return Object.freeze({
      name: unit.name,
      symbol: unit.symbol,
      aliases: Object.freeze([...(unit.aliases ?? []), ...(aliases.get(unit) ?? [])]),
      singular: singularOf(unit),
      plural: pluralOf(unit),
      common: index < common.length,
      ...size,
      ...(unit.reciprocal && {
        scale: ONE.dividedBy(size.scale),
        signature: combine({}, size.signature, -1),
      }),
      reciprocal: !!unit.reciprocal,
      si: !!unit.si,
      stem: unit.stem ?? unit.name,
      index,
    });
  });

  const byName = new Map(units.map((unit) => [unit.name, unit]));
  const infoOf = (id = "") => byName.get(find(id).name) as UnitInfo;
  const coherent = all.find((unit) => sizeOf(unit).scale.equals(ONE) && !unit.reciprocal);
  const base = infoOf(quantity.baseUnit ?? (coherent ?? all[0])?.name);
  const bySymbol = new Map(units.map((unit) => [unit.symbol, unit]));
  for (const unit of units) {
    if (!sameSignature(dimensionsOf(unit.signature), declared ?? dimensionsOf(base.signature))) {
      refuse(`${unit.name} has other dimensions than the quantity`);
    }
    if (unit.offset.sign && !quantity.difference && !quantity.decibels) {
      refuse(`${unit.name} has its own zero, which needs a \`difference\` quantity`);
    }
    for (const spelling of [unit.symbol, ...unit.aliases]) {
      const owner = bySymbol.get(spelling) ?? unit;
      if (owner !== unit) refuse(`${show(spelling)} names both ${owner.name} and ${unit.name}`);
    }
  }
  for (const mixed of quantity.mixedUnits ?? []) {
    const parts = mixed.split("+").map(infoOf);
    if (!canMix(parts, quantity)) refuse(`each part of ${mixed} must divide the one before it`);
  }
  return {
    units: Object.freeze(units),
    names: Object.freeze([...byName.keys()]),
    byName,
    base,
    everyday: infoOf(quantity.defaultUnit ?? common[0]?.name ?? base.name),
  };
}

/** Whether values can be split over these units: each is a whole number of the next. */
export function canMix(
  parts: readonly UnitInfo[],
  { difference, decibels }: Pick<QuantityDefinition, "difference" | "decibels">,
): boolean {
  return parts.slice(1).every((part, index) => {
    const larger = parts[index] as UnitInfo;
    const ratio = larger.scale.dividedBy(part.scale);
    const isPlain = !(difference ?? decibels) && !part.reciprocal && !larger.reciprocal;
    return isPlain && ratio.denominator === 1n && ratio.numerator > 1n;
  });
}
