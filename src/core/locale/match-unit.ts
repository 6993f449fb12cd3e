import { PREFIXES } from "../model/prefixes.js";
import { isCommon, sameSize, type UnitInfo } from "../model/unit-info.js";
import { spellingKey } from "./characters.js";
import type { Locale } from "./locale.js";
import type { Vocabulary } from "./vocabulary.js";

/** The units that a spelling could mean, before anything narrows them. */
export interface UnitMatch {
  readonly units: readonly UnitInfo[];
  readonly kind: "exact" | "prefix" | "case" | "compound";
  /** The common units that are spelled so in some letter case, and their regional namesakes. */
  readonly likely?: readonly UnitInfo[];
}

/** What is known of the field, to settle an ambiguous spelling. */
export interface UnitContext {
  readonly allowed?: readonly UnitInfo[] | undefined;
  readonly defaultUnit?: UnitInfo | undefined;
}

/** A unit that the catalog has no name for, such as miles per minute, or else its namesake. */
export function unitOfSize(
  base: UnitInfo,
  scale: UnitInfo["scale"],
  symbol: string,
  known: readonly UnitInfo[],
): UnitInfo {
  const unit = { ...base, name: "", symbol, scale, common: false };
  return known.find((other) => sameSize(other, unit)) ?? unit;
}

function withSiPrefix(key: string, { exact, info }: Vocabulary): UnitInfo[] | undefined {
  const lower = key.toLowerCase();
  for (const [name, [symbol, size]] of Object.entries(PREFIXES)) {
    const isWord = lower.startsWith(name.toLowerCase());
    const isSymbol = key.startsWith(symbol) || (symbol === "µ" && /^[μu]/.test(key));
    if (typeof size !== "number" || !(isWord || isSymbol)) continue;
    const rest = isWord ? lower.slice(name.length) : key.slice(symbol.length);
    const stem = exact.get(rest)?.find((unit) => {
      const spellings = isWord ? [unit.singular, unit.plural] : [unit.symbol, unit.aliases[0]];
      // A prefix on the first factor of "Wh" or "Nm" is a prefix on the whole.
      return unit.si
        ? spellings.some((each) => each && spellingKey(each) === rest)
        : /^(Watt|Newton|Ampere|Volt|Joule)/.test(unit.name) && unit.name[0] === rest[0];
    });
    if (stem) return [unitOfSize(stem, stem.scale.times(size), key, info.units)];
  }
  return undefined;
}

/** In "Mb" and "MB" only the B tells bits from bytes, and "mb" is typed for both. */
function bitsOrBytes(key: string, { exact }: Vocabulary, context: UnitContext) {
  const [, prefix, binary = "", letter] = /^([kmgtpe])(i?)(b)$/i.exec(key) ?? [];
  if (!prefix) return;
  const shown = context.defaultUnit ? [context.defaultUnit] : context.allowed;
  const isInBits = shown?.every((unit) => unit.stem === "Bit");
  const isBytes = letter === "B" || (key === key.toLowerCase() && !isInBits);
  return exact.get(prefix.toUpperCase() + binary.toLowerCase() + (isBytes ? "B" : "b"));
}

/** Looks a spelling up: exactly, then as an SI prefix on an SI unit, then in another letter case. */
export function matchUnit(
  key: string,
  vocabulary: Vocabulary,
  context: UnitContext,
): UnitMatch | undefined {
  const bytes = vocabulary.info.name === "Information" && bitsOrBytes(key, vocabulary, context);
  if (bytes) return { units: bytes, kind: "exact" };

  const exact = vocabulary.exact.get(key);
  if (exact?.some(isCommon)) return { units: exact, kind: "exact" };

  const lower = key.toLowerCase();
  const groups = vocabulary.loose.get(lower) ?? [];
  const others = groups.flat();
  const likely = groups.filter((group) => group.some(isCommon)).flat();
  const units = exact ?? withSiPrefix(key, vocabulary);
  if (!units) {
    // A lone letter is too little to guess a rare unit from. Where case is used with care, as in
    // "mN/m²" and "MPa·s", milli and mega are not swapped.
    const swapped = /^m[A-Z]/.test(key) ? "Mega" : /^M[JNPVW].*[a-z]/.test(key) && "Milli";
    const guesses = others.filter(
      (unit) => (key[1] ?? likely.includes(unit)) && !(swapped && unit.name.startsWith(swapped)),
    );
    return guesses.length ? { units: [...new Set(guesses)], kind: "case", likely } : undefined;
  }

  // "ML", "ML/h" and "Ml" spell megaliters, and are far more often meant as milliliters.
  const isDoubtful =
    /^[A-Z]([A-Z]|$)/.test(key) ||
    (exact
      ? !exact.some((unit) => spellingKey(unit.symbol) === key)
      : likely.some((unit) => unit === context.defaultUnit));
  // A phone's capital makes a gigaradian of "grad". Only "Mg" and its like are taken at their word.
  const rivals = !exact && /^(?!M.$)[A-Z][a-z]/.test(key) ? others : isDoubtful ? likely : [];
  return { units: [...new Set([...rivals, ...units])], kind: exact ? "exact" : "prefix", likely };
}

/** The measures that "gallon", "cup" and "ton" mean in a region, by order of preference. */
function regionalNames({ language, region }: Locale): RegExp[] {
  if (region === "US" || region === "PR") return [/Us|US|usG|Short/];
  if (language !== "en" && language !== "fr") return [];
  const imperial = /Imperial|imperialG|Uk|ukG/;
  if (region === "GB" || region === "IE") return [/MetricCup/, imperial, /Long|MetricT/];
  // A "ton" here is any of the three.
  return /^(AU|CA|NZ|ZA)$/.test(region) ? [region === "AU" ? /Au/ : /^$/, /Metric/, imperial] : [];
}

/** Narrows a match by the units allowed, the default unit, letter case and region. One left is the answer. */
export function narrow(
  match: UnitMatch,
  locale: Locale,
  { allowed, defaultUnit }: UnitContext,
): readonly UnitInfo[] {
  let { units } = match;
  if (units.length === 1) return units;
  const keep = (isWanted: (unit: UnitInfo) => boolean | undefined) => {
    if (units.some(isWanted)) units = units.filter(isWanted);
  };
  keep((unit) => allowed?.includes(unit));
  keep((unit) => unit === defaultUnit);
  if (match.kind === "case") keep((unit) => match.likely?.includes(unit));
  // The region tells one ton from another, but not "ST", the short ton, from "st", the stone.
  if (match.kind === "case" || !match.likely?.length) {
    for (const names of regionalNames(locale)) keep((unit) => names.test(unit.name));
  }
  const [first] = units;
  return first && units.every((unit) => sameSize(unit, first)) ? [first] : units;
}
