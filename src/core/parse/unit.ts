import { underConvention } from "../locale/bytes.js";
import { spellingKey } from "../locale/characters.js";
import { matchUnit, narrow, type UnitMatch } from "../locale/match-unit.js";
import { getVocabulary } from "../locale/vocabulary.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { sameSize, type UnitInfo } from "../model/unit-info.js";
import { matchCompound, quantitiesFor, readCompound } from "./compound.js";
import { unlikelihood } from "./likelihood.js";
import { startsNumber } from "./number.js";
import { isDigit, type Scanner } from "./scanner.js";
import { suggestUnits } from "./suggest.js";

const MAX_UNIT_LENGTH = 100;
const PUNCTUATION = " .*/^()-–+,:;=&<>~\t\n\r\v\f٫٬";
/** After a sign of arithmetic or a bracket, a number shows that the unit was over. */
const OPERAND = /[-–*/(x] *[-–+(]* *[.,]?[\d¼-¾⅐-⅞]/y;

function isLetter(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code >= 97 && code <= 122) return true;
  return (
    code > 32 &&
    !isDigit(code) &&
    !PUNCTUATION.includes(text.charAt(at)) &&
    !/[¼-¾⅐-⅞]/.test(text.charAt(at))
  );
}

/** The length of an "and" that stands here, in English or the locale's language. */
export function conjunctionAt(scanner: Scanner, at: number): number {
  const { text } = scanner;
  for (const word of ["and", "&", scanner.vocabulary.locale.and]) {
    const end = at + word.length;
    if (text.slice(at, end).toLowerCase() === word && !isLetter(text, end)) return word.length;
  }
  return 0;
}

/** Whether the letter x stands here for "times". In "2x4 in" it would be "by". */
export function isTimesLetter({ text, info }: Scanner, at: number): boolean {
  OPERAND.lastIndex = at;
  return (
    text.charAt(at) === "x" && OPERAND.test(text) && info.name !== "Length" && info.name !== "Area"
  );
}

/** Whether a unit starts here. A few start with a slash or a digit: "/s", "1/m". */
export function startsUnit(scanner: Scanner, at: number): boolean {
  const { text } = scanner;
  if (isLetter(text, at)) return !isTimesLetter(scanner, at);
  const [lead] = /^(?:1?\/ ?|\(|10³)/.exec(text.slice(at, at + 3)) ?? [];
  return !!lead && isLetter(text, at + lead.length) && (lead[0] !== "1" || text[at - 1] === " ");
}

/** Whether what follows could not be more of the same unit. */
function canEndAt(scanner: Scanner, end: number): boolean {
  const { text } = scanner;
  let at = text.charAt(end) === "." ? end + 1 : end;
  while (text.charAt(at) === " ") at++;
  if (at >= text.length || isDigit(text.charCodeAt(at))) return true;
  if (isLetter(text, at))
    return at > end && (conjunctionAt(scanner, at) > 0 || isTimesLetter(scanner, at));
  OPERAND.lastIndex = at;
  return !"-–*/(^".includes(text.charAt(at)) || OPERAND.test(text) || at === text.length - 1;
}

/** Each place where the unit that starts here could end, the farthest first. */
function unitEnds(scanner: Scanner, start: number): number[] {
  const { text } = scanner;
  const ends: number[] = [];
  const limit = Math.min(text.length, start + MAX_UNIT_LENGTH);
  let depth = 0;
  let lastWordEnd = start + 1;
  for (let at = start; at < limit;) {
    const character = text.charAt(at);
    if (isLetter(text, at)) {
      while (at < limit && isLetter(text, at)) at++;
    } else if (isDigit(text.charCodeAt(at))) {
      // Digits belong to a unit in "m2", "s-1" and "L/100 km", but not after a mere space.
      if (at > start && text[at - 1] === " " && text[at - 2] !== "/") break;
      while (isDigit(text.charCodeAt(at))) at++;
    } else {
      if (!" .*/^()-–".includes(character) || (character === ")" && !depth--)) break;
      if (character === "(") depth++;
      at++;
      if (character !== ")") continue;
    }
    if (!depth && canEndAt(scanner, at)) ends.unshift(at);
    lastWordEnd = at;
  }
  return ends.length ? ends : [lastWordEnd];
}

/** The quantity that a spelling most likely belongs to, if that is not the field's. */
function findOwner(scanner: Scanner, key: string): [QuantityInfo, UnitMatch] | undefined {
  const owners = quantitiesFor(scanner)
    .slice(1)
    .flatMap((info): [QuantityInfo, UnitMatch][] => {
      const match = matchUnit(key, getVocabulary(info, scanner.options), {});
      return match ? [[info, match]] : [];
    });
  return owners.sort((a, b) => unlikelihood(...a) - unlikelihood(...b))[0];
}

function refuseQuantity(scanner: Scanner, owner: QuantityInfo, start: number, end: number): never {
  const name = (info: QuantityInfo) =>
    scanner.options.translations?.quantities?.[info.name] ??
    info.displayName.replace(/./, (first) => first.toLowerCase());
  scanner.refuse("wrong-quantity", "wrongQuantity", start, end, {
    found: name(owner),
    needed: name(scanner.info),
  });
}

/** Says why a phrase is no unit of the field's quantity. */
function explain(scanner: Scanner, start: number, end: number, touchesNumber: boolean): never {
  if (scanner.isProbe) scanner.refuse("unknown-unit", "unknownUnit", start, end);
  const phrase = scanner.text.slice(start, end);
  const key = spellingKey(phrase);
  const near = suggestUnits(key, scanner.vocabulary, scanner.allowed);
  const [owner, match] = findOwner(scanner, key) ?? [];
  // A far-fetched unit of another quantity is less likely than a slip in one of this.
  const isPlausible = match?.kind === "exact" || match?.units.some((unit) => unit.common);
  if (owner && (isPlausible === true || !near.length)) refuseQuantity(scanner, owner, start, end);
  if (touchesNumber) scanner.refuse("syntax", "parts", start, end);

  const products = readCompound(scanner, phrase, key).filter((product) => !product.cost);
  const fitting = quantitiesFor(scanner).find((info) => matchCompound(products, info, phrase));
  if (fitting) refuseQuantity(scanner, fitting, start, end);
  const units = scanner.list(near, "long");
  if (near.length) scanner.refuse("unknown-unit", "misspelledUnit", start, end, { units }, near);
  return scanner.refuse("unknown-unit", "unknownUnit", start, end);
}

/** A unit as typed. One with no name is a prefixed or compound unit that the catalog lacks. */
export interface TypedUnit {
  readonly unit: UnitInfo;
  readonly match: UnitMatch;
}

function settle(
  scanner: Scanner,
  match: UnitMatch,
  key: string,
  start: number,
  end: number,
  previous?: UnitInfo,
): TypedUnit {
  const { info, allowed, options } = scanner;
  // "5 Pa" is pascals in the wrong field, and no way to write picoamperes.
  if (
    match.kind !== "exact" &&
    match.kind !== "compound" &&
    !match.units.some((unit) => unit.common)
  ) {
    const [owner, other] = findOwner(scanner, key) ?? [];
    if (owner && other?.kind === "exact" && other.units.some((unit) => unit.common))
      refuseQuantity(scanner, owner, start, end);
  }
  // After hours, a letter that could be minutes or months is minutes.
  const next = previous && match.units.find((unit) => unit === nextInChain(info, previous));
  const units = next ? [next] : narrow(match, scanner.vocabulary.locale, scanner);
  const [first] = units;
  if (!first || units.length > 1) {
    const isNamed = units.every((unit) => unit.name);
    if (!isNamed && !units.some((unit) => unit.name))
      scanner.refuse("ambiguous-unit", "vagueUnit", start, end);
    const named = units.filter((unit) => unit.name);
    const values = { units: scanner.list(named, "long") };
    scanner.refuse(
      "ambiguous-unit",
      isNamed ? "ambiguousUnit" : "vagueUnit",
      start,
      end,
      values,
      named,
    );
  }
  scanner.position = end;
  const name = underConvention(info, first.name, options.byteConvention);
  const unit = name === first.name ? first : info.getUnit(name);
  if (!allowed || allowed.includes(unit)) return { unit, match };
  const twin = allowed.find((other) => sameSize(other, unit));
  return { unit: twin ?? scanner.refuse("unit-not-allowed", "unitNotAllowed", start, end), match };
}

/** A unit's place in its quantity's customary chain, or -1. */
export const placeInChain = (info: QuantityInfo, unit: UnitInfo): number =>
  info.definition.chain?.indexOf(unit.name) ?? -1;

/** The unit that follows in a customary chain: inches after feet. */
export function nextInChain(info: QuantityInfo, unit: UnitInfo): UnitInfo | undefined {
  const name = info.definition.chain?.[placeInChain(info, unit) + 1 || Infinity];
  return name ? info.getUnit(name) : undefined;
}

/** Reads the longest unit of the field's quantity that stands here. `previous` is the part before. */
export function readUnit(scanner: Scanner, previous?: UnitInfo): TypedUnit {
  const { text, position: start, vocabulary, info } = scanner;
  const ends = unitEnds(scanner, start);
  let touchesNumber = false;
  for (const end of ends) {
    let phrase = text.slice(start, end);
    if (phrase === "''" && previous && vocabulary.exact.has('"')) phrase = '"';
    const key = vocabulary.exact.has(phrase) ? phrase : spellingKey(phrase);
    const match = key ? matchUnit(key, vocabulary, scanner) : undefined;
    if (!match) continue;
    if (startsNumber(scanner, end) && !/[.,]/.test(text.charAt(end))) {
      // "5ft2" is a height, but "50 ft2" is an area.
      const isPower = key === "ft" && /^[23]$/.test(text.slice(end)) && !/^\dft/.test(text.trim());
      touchesNumber = isPower || !match.units.some((unit) => placeInChain(info, unit) >= 0);
      if (touchesNumber) break;
    }
    return settle(scanner, match, key, start, end, previous);
  }
  for (const end of touchesNumber ? [] : ends.slice(0, 3)) {
    const phrase = text.slice(start, end);
    const key = spellingKey(phrase);
    const match = matchCompound(readCompound(scanner, phrase, key), info, phrase);
    if (match) return settle(scanner, match, key, start, end);
  }
  return explain(scanner, start, ends[0] ?? start, touchesNumber);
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
  return match && settle(scanner, match, key, start, text.length);
}
