import type { UnitMatch } from "../locale/match-unit.js";
import { Rational } from "../math/rational.js";
import { isProportional } from "../model/definition.js";
import type { UnitInfo } from "../model/unit-info.js";
import { readNumber, startsNumber, type Amount } from "./number.js";
import type { Scanner } from "./scanner.js";
import { conjunctionAt, startsUnit } from "./unit-extent.js";
import { expectAllowed, nextInChain, placeInChain, readUnit } from "./unit.js";

/** A number that has been read, with its unit if it had one. */
export interface Term {
  readonly amount: Amount;
  readonly unit?: UnitInfo | undefined;
  /** How the first unit was recognized. */
  readonly match?: UnitMatch | undefined;
  /** The units of its parts, where it had several. */
  readonly parts?: readonly UnitInfo[];
  /** Whether it is the result of arithmetic. */
  readonly isComputed?: boolean;
}

const CLOCK = /:(\d+)(?::(\d+))?(?:[.,٫](\d+))?/y;

/** Sums mean nothing for temperatures, and not what they seem to for decibels or L/100 km. */
export function expectAdditive(scanner: Scanner, unit: UnitInfo | undefined): void {
  if (unit && (unit.reciprocal || !isProportional(scanner.info.definition))) {
    scanner.refuse("syntax", "singleValue", 0, scanner.text.length);
  }
}

/** The sum of an amount in `unit` and another in `otherUnit`, in `unit`. */
export function addIn(
  unit: UnitInfo,
  amount: Amount,
  other: Amount,
  otherUnit: UnitInfo,
): Rational {
  const a = Rational.from(amount);
  const b = Rational.from(other);
  const top = b.numerator * otherUnit.scale.numerator * unit.scale.denominator;
  const bottom = b.denominator * otherUnit.scale.denominator * unit.scale.numerator;
  return new Rational(a.numerator * bottom + top * a.denominator, a.denominator * bottom);
}

/** Reads a unit if one follows: after spaces, the hyphen of "6-inch", or a spreadsheet's tab. */
export function readUnitIfAny(scanner: Scanner, previous?: UnitInfo) {
  const end = scanner.position;
  if (!scanner.skipSpaces() && /^-[a-z]/i.test(scanner.peek() + scanner.peek(1)))
    scanner.position++;
  scanner.take("\t");
  if (startsUnit(scanner, scanner.position)) return readUnit(scanner, previous);
  scanner.position = end;
  return undefined;
}

export function expectWholeBits(
  scanner: Scanner,
  amount: Amount,
  unit: UnitInfo | undefined,
  start: number,
) {
  if (unit?.name === "Bit" && Rational.from(amount).denominator !== 1n) {
    scanner.refuse("invalid-number", "fractionOfBit", start);
  }
}

/** Reads the rest of "1:30" or "1:02:03". */
function readClock(scanner: Scanner, first: Amount, start: number): Term {
  const { info } = scanner;
  const isWhole = /^\d+$/.test(scanner.text.slice(start, scanner.position));
  const [, second = "", third, decimals = "0"] = scanner.match(CLOCK) ?? [];
  const end = scanner.position;
  const fields = third === undefined ? [second] : [second, third];
  if (!isWhole || !fields.every((field) => /^[0-5]\d$/.test(field))) {
    scanner.refuse("invalid-number", "invalidClock", start, Math.max(end, start + 1));
  }
  const clock = ["Hour", "Minute", "Second"].map((name) => info.getUnit(name));
  const choices = clock.slice(0, 3 - fields.length);
  const typed = readUnitIfAny(scanner);
  const unit = typed?.unit ?? (third ? clock[0] : scanner.defaultUnit);
  if (!unit || !choices.includes(unit)) {
    if (typed) scanner.refuse("invalid-number", "invalidClock", start);
    scanner.refuse("missing-unit", "missingUnit", start, end, {}, choices);
  }
  expectAllowed(scanner, unit, start);
  const amount = fields.reduceRight(
    (smaller, field) => smaller.add(field).dividedBy(60),
    Rational.from(`0.${decimals}`),
  );
  const parts = clock.slice(clock.indexOf(unit)).slice(0, fields.length + 1);
  return { amount: amount.add(first), unit, parts, match: { units: [unit], kind: "exact" } };
}

/**
 * Moves to the number of another part, if one follows, and returns what stood between: nothing,
 * spaces, a comma, "and", or the dash that drawings put after feet.
 */
function readJoint(scanner: Scanner, previous: UnitInfo): string | undefined {
  const { text } = scanner;
  // The point in "5 ft.3 in" could close the abbreviation or open the number.
  const hasPoint = scanner.take(".");
  const end = scanner.position;
  if (end === text.length) return;
  if (hasPoint && startsNumber(scanner, end - 1))
    scanner.refuse("syntax", "parts", end - 1, end + 1);
  const isSpaced = scanner.skipSpaces();
  const at = scanner.position;
  if (scanner.peek() === "," || !startsNumber(scanner, at)) {
    // So could the comma in "1 m ,5 cm".
    if (isSpaced && startsNumber(scanner, at)) scanner.refuse("syntax", "parts", at, at + 2);
    if (!(previous.name === "Foot" && scanner.match(/[-–] */y))) {
      scanner.match(/, */y);
      scanner.position += conjunctionAt(scanner, scanner.position);
      scanner.match(/ *(?:, +)?/y);
    }
  }
  if (startsNumber(scanner, scanner.position)) return text.slice(end, scanner.position);
  scanner.position = end;
  return undefined;
}

/** Reads a number, its unit, and any further parts that add to it: "5 ft 3 in", "1h30", "8'-6"". */
export function readParts(scanner: Scanner): Term {
  const { info, text, position: start } = scanner;
  let amount = readNumber(scanner);
  if (scanner.peek() === ":" && info.name === "Duration") return readClock(scanner, amount, start);
  const first = readUnitIfAny(scanner);
  if (!first) return { amount };
  const { unit, match } = first;
  expectWholeBits(scanner, amount, unit, start);
  // A blood pressure is two values, and no fraction.
  if (unit.name === "MillimeterOfMercury" && /^\d\d+\/\d\d/.test(text.slice(start))) {
    scanner.refuse("syntax", "singleValue", start);
  }

  const parts = [unit];
  let previous = unit;
  let previousAmount = amount;
  for (;;) {
    const end = scanner.position;
    const joint = readJoint(scanner, previous);
    if (joint === undefined) break;
    const partStart = scanner.position;
    const part = readNumber(scanner);
    const written = text.slice(partStart, scanner.position);
    const typed = readUnitIfAny(scanner, previous)?.unit;
    const refuse = (key: "parts" | "feetAndInches" | "range") =>
      scanner.refuse("syntax", key, partStart);
    const next = typed ?? nextInChain(info, previous) ?? refuse("parts");
    const fitsInPrevious = () => Rational.from(part).times(next.scale).compare(previous.scale) < 0;

    if (!joint) {
      const place = placeInChain(info, previous);
      if (place < 0 || placeInChain(info, next) <= place) refuse("parts");
    } else if (joint === "-" || joint === "–") {
      if (next.name !== "Inch") refuse("range");
    } else if (/[-–]/.test(joint)) {
      // A spaced dash joins feet and inches between their marks, and subtracts between words.
      const hasFeetMark = text[end - 1] === "'";
      const hasInchMark = /["']/.test(text.charAt(scanner.position - 1));
      if (next.name !== "Inch" || !(hasFeetMark || hasInchMark)) {
        scanner.position = end + Number(text[end] === ".");
        break;
      }
      if (!hasFeetMark || (typed && !hasInchMark) || !fitsInPrevious()) refuse("feetAndInches");
    }
    if (!typed) {
      // "9s58" is more likely 9.58 s than 9 s and 58 ms, and the half in "1 h 1/2" is of an hour.
      const isClear =
        !/[^-– ]/.test(joint) &&
        (next.name === "Millisecond" ? /^\d{3}$/ : /^\d+(?![\d/])/).test(written);
      if (!isClear || Rational.from(previousAmount).denominator !== 1n || !fitsInPrevious()) {
        refuse("parts");
      }
      expectAllowed(scanner, next, partStart);
    }
    expectAdditive(scanner, unit);
    expectAdditive(scanner, next);
    expectWholeBits(scanner, part, next, partStart);
    amount = addIn(unit, amount, part, next);
    parts.push(next);
    previous = next;
    previousAmount = part;
    if (!typed) break;
  }
  return parts.length > 1 ? { amount, unit, match, parts } : { amount, unit, match };
}
