import { underConvention } from "../locale/bytes.js";
import { spellingKey } from "../locale/characters.js";
import { matchUnit, narrow, type UnitMatch } from "../locale/match-unit.js";
import { sameSignature } from "../model/dimensions.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { isCommon, sameSize, type UnitInfo } from "../model/unit-info.js";
import { matchCompound, readCompound } from "./compound.js";
import { explain, findOwner, refuseQuantity } from "./explain.js";
import { startsNumber } from "./number.js";
import type { Scanner } from "./scanner.js";
import { unitEnds } from "./unit-extent.js";

/** A unit as typed. One with no name is a prefixed or compound unit that the catalog lacks. */
export interface TypedUnit {
  readonly unit: UnitInfo;
  readonly match: UnitMatch;
}

/** The unit itself, or an allowed one of its size. It was typed from `start` to the position. */
export function expectAllowed(scanner: Scanner, unit: UnitInfo, start: number): UnitInfo {
  const { allowed } = scanner;
  if (!allowed || allowed.includes(unit)) return unit;
  return (
    allowed.find((other) => sameSize(other, unit)) ??
    scanner.refuse("unit-not-allowed", "unitNotAllowed", start)
  );
}

/** Takes the one unit that a match comes down to, and moves past it. */
function settle(
  scanner: Scanner,
  match: UnitMatch,
  end: number,
  start = scanner.position,
): TypedUnit {
  const { info } = scanner;
  const units = narrow(match, scanner.vocabulary.locale, scanner);
  const [first] = units;
  if (!first || units[1]) {
    const named = units.filter((unit) => unit.name);
    const key = named.length < units.length ? "vagueUnit" : "ambiguousUnit";
    scanner.refuse(
      "ambiguous-unit",
      key,
      start,
      end,
      { units: scanner.list(named, "long") },
      named,
    );
  }
  scanner.position = end;
  const name = underConvention(info, first.name, scanner.options.byteConvention);
  return {
    unit: expectAllowed(scanner, name === first.name ? first : info.getUnit(name), start),
    match,
  };
}

/** A unit's place in its quantity's customary chain, or -1. */
export const placeInChain = (info: QuantityInfo, unit: UnitInfo): number =>
  info.definition.chain?.indexOf(unit.name) ?? -1;

/** The unit that follows in a customary chain: inches after feet. */
export function nextInChain(info: QuantityInfo, unit: UnitInfo): UnitInfo | undefined {
  const name = info.definition.chain?.[placeInChain(info, unit) + 1 || Infinity];
  return name ? info.getUnit(name) : undefined;
}

/** Tells minutes from months by the parts around them: "1h 6m", "1y 6m", "6m 2d". */
function minutesOrMonths(
  scanner: Scanner,
  match: UnitMatch,
  end: number,
  previous?: UnitInfo,
): UnitMatch {
  const units = ["Minute", "Month30"].map((name) => scanner.info.getUnit(name));
  if (previous?.name === "Hour") return { units: units.slice(0, 1), kind: "exact" };
  if (previous?.name === "Year365" || /^\W*\d+ ?[dw]/i.test(scanner.text.slice(end))) {
    const values = { units: scanner.list(units, "long") };
    scanner.refuse("ambiguous-unit", "ambiguousUnit", scanner.position, end, values, units);
  }
  return match;
}

/** Reads the longest unit of the field's quantity that stands here. `previous` is the part before. */
export function readUnit(scanner: Scanner, previous?: UnitInfo): TypedUnit {
  const { text, position: start, vocabulary, info } = scanner;
  const ends = unitEnds(scanner, start);
  const compoundTo = (end: number) => {
    const phrase = text.slice(start, end);
    return matchCompound(readCompound(scanner, phrase), info, phrase);
  };
  // The N of "Nm³/h" and "NL/min" means gas in its normal state, and no prefix.
  if (text[start] === "N" && /^(l\b|m[3³])/i.test(text.slice(start + 1))) {
    scanner.refuse("unknown-unit", "unknownUnit", start, ends[0] ?? start);
  }
  for (const end of ends) {
    let phrase = text.slice(start, end);
    if (phrase === "''" && previous) phrase = '"';
    const key = vocabulary.exact.has(phrase) ? phrase : spellingKey(phrase);
    let match = key && matchUnit(key, vocabulary, scanner);
    if (!match) continue;
    if (startsNumber(scanner, end) && !/[.,]/.test(text.charAt(end))) {
      // "5ft2" is a height, but "50 ft2" is an area.
      const isPower = key === "ft" && /^[23]$/.test(text.slice(end)) && !/^\dft/.test(text.trim());
      if (isPower || !match.units.some((unit) => placeInChain(info, unit) >= 0)) {
        explain(scanner, start, ends[0] ?? end, true);
      }
    }
    if (info.name === "Duration" && /^m$/i.test(key))
      match = minutesOrMonths(scanner, match, end, previous);
    if (match.kind !== "exact" && !match.units.some(isCommon)) {
      // "5 Pa" is pascals in the wrong field, and no way to write picoamperes.
      const [owner, other] = findOwner(scanner, key) ?? [];
      if (owner && other?.kind === "exact" && other.units.some(isCommon))
        refuseQuantity(scanner, owner, start, end);
      // "Mg/m³" may be meant just as it is written.
      const rivals = (match.kind === "case" && /^M[a-z]/.test(key) && compoundTo(end)?.units) || [];
      match = { ...match, units: [...new Set([...match.units, ...rivals])] };
    }
    return settle(scanner, match, end);
  }
  for (const end of ends.slice(0, 3)) {
    const match = compoundTo(end);
    if (!match) continue;
    // "m/s" is a speed, though minutes per second would be a ratio.
    const [owner, other] = findOwner(scanner, spellingKey(text.slice(start, end))) ?? [];
    if (
      owner &&
      other?.kind === "exact" &&
      !sameSignature({ ...owner.dimensions }, { ...info.dimensions })
    ) {
      refuseQuantity(scanner, owner, start, end);
    }
    return settle(scanner, match, end);
  }
  return explain(scanner, start, ends[0] ?? start, false);
}

/** Reads a text that is one unit with a name, and nothing more. */
export function readUnitAlone(scanner: Scanner): TypedUnit {
  const start = scanner.position;
  const typed = readUnit(scanner);
  scanner.take(".");
  if (!typed.unit.name || scanner.peek())
    scanner.refuse("unknown-unit", "unknownUnit", start, scanner.text.length);
  return typed;
}

/** Reads a unit whose words stand on both sides of the number, as in "時速 50 キロメートル". */
export function readSurroundingUnit(
  scanner: Scanner,
  start: number,
  numberStart: number,
): TypedUnit | undefined {
  const { text, position, vocabulary } = scanner;
  const key = spellingKey(`${text.slice(start, numberStart)}@${text.slice(position)}`);
  const match = matchUnit(key, vocabulary, scanner);
  return match && settle(scanner, match, text.length, start);
}
