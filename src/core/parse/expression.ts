/**
 * The grammar of arithmetic, over the parts of `parts.ts`:
 *
 *     sum     = product { ("+" | " - ") product }
 *     product = factor { ("*" | "/") factor }
 *     factor  = [sign] ( "(" sum ")" [unit] | parts )
 */
import { Rational, tenTo } from "../math/rational.js";
import { readNumber, startsNumber } from "./number.js";
import { addIn, expectAdditive, readParts, readUnitIfAny, type Term } from "./parts.js";
import type { Scanner } from "./scanner.js";
import { isTimesLetter } from "./unit-extent.js";
import { readSurroundingUnit } from "./unit.js";

const MAX_DEPTH = 16;
/** Past this many digits in a result, the next step would take noticeable time. */
const MAX_DIGITS = 1000;
let largest: bigint | undefined;

function computed(scanner: Scanner, amount: Rational, source: Term): Term {
  largest ??= tenTo(MAX_DIGITS);
  if (amount.denominator > largest || amount.abs().numerator > largest) {
    scanner.refuse("out-of-range", "tooLarge", 0);
  }
  return { amount, unit: source.unit, match: source.match, isComputed: true };
}

function readSign(scanner: Scanner): boolean {
  const isNegative = scanner.take("-") || scanner.take("–");
  if (isNegative || scanner.take("+")) scanner.skipSpaces();
  return isNegative;
}

const signed = (term: Term, isNegative: boolean): Term =>
  isNegative
    ? { ...term, amount: typeof term.amount === "number" ? -term.amount : term.amount.negate() }
    : term;

function readBrackets(scanner: Scanner, depth: number): Term {
  const start = scanner.position - 1;
  if (depth >= MAX_DEPTH) scanner.refuse("too-long", "tooLong", start, scanner.text.length);
  const inner = readSum(scanner, depth + 1);
  scanner.skipSpaces();
  if (!scanner.take(")")) {
    if (scanner.peek()) refuseRest(scanner);
    scanner.refuse("syntax", "bracket", start, start + 1);
  }
  return { ...inner, ...(inner.unit ? undefined : readUnitIfAny(scanner)), isComputed: true };
}

function readFactor(scanner: Scanner, depth: number): Term {
  scanner.skipSpaces();
  const isNegative = readSign(scanner);
  if (scanner.take("(")) return signed(readBrackets(scanner, depth), isNegative);
  if (startsNumber(scanner, scanner.position)) return signed(readParts(scanner), isNegative);
  const { text, position } = scanner;
  const key = /\d/.test(text.slice(0, position)) ? "incomplete" : "expectedNumber";
  return scanner.refuse("syntax", key, position, text.length);
}

function readProduct(scanner: Scanner, depth: number): Term {
  let left = readFactor(scanner, depth);
  for (;;) {
    const end = scanner.position;
    scanner.skipSpaces();
    const operator = scanner.peek();
    if (operator !== "*" && operator !== "/" && !isTimesLetter(scanner, scanner.position)) {
      scanner.position = end;
      return left;
    }
    const start = scanner.position++;
    const right = readFactor(scanner, depth);
    // "1/2/2024" is a date, and neither it nor "6 / 2*10^3" says which division comes first.
    if (/^\/(\d+\/\d| *[\d.,]+ ?[*x] ?10\D)/.test(scanner.text.slice(start, scanner.position))) {
      scanner.refuse("syntax", "unexpected", start);
    }
    // In "1.5 / 2 m" the unit belongs to the quotient, as it does in "1/2 m".
    const isUnitOfAll = operator !== "/" || !(right.isComputed ?? right.parts);
    if (right.unit && (left.unit ?? !isUnitOfAll)) scanner.refuse("syntax", "unitProduct", start);
    const source = left.unit ? left : right;
    expectAdditive(scanner, source.unit);
    const factor = Rational.from(right.amount);
    if (operator === "/" && !factor.sign) scanner.refuse("invalid-number", "divisionByZero", start);
    const amount = Rational.from(left.amount);
    left = computed(
      scanner,
      operator === "/" ? amount.dividedBy(factor) : amount.times(factor),
      source,
    );
  }
}

function readSum(scanner: Scanner, depth: number): Term {
  const start = scanner.position;
  let left = readProduct(scanner, depth);
  for (;;) {
    const isSpaced = scanner.skipSpaces();
    const isMinus = isSpaced && scanner.peek() === "-" && scanner.peek(1) === " ";
    if (!isMinus && scanner.peek() !== "+") return left;
    scanner.position++;
    const right = signed(readProduct(scanner, depth), isMinus);
    if (!left.unit !== !right.unit) scanner.refuse("syntax", "mixedSum", start);
    expectAdditive(scanner, left.unit);
    expectAdditive(scanner, right.unit);
    const amount =
      left.unit && right.unit
        ? addIn(left.unit, left.amount, right.amount, right.unit)
        : Rational.from(left.amount).add(right.amount);
    left = computed(scanner, amount, left);
  }
}

function refuseRest(scanner: Scanner): never {
  const { text, position } = scanner;
  const rest = text.slice(position);
  if (/^([-–~]|to) *\d/.test(rest)) scanner.refuse("syntax", "range", position, text.length);
  return scanner.refuse("syntax", /^\d/.test(rest) ? "parts" : "unexpected", position, text.length);
}

/** Reads a number with words before it, if the language writes a unit that way. */
function readSurrounded(scanner: Scanner): Term | undefined {
  const start = scanner.position;
  if (scanner.match(/[^\d(+\-–.,]\D*?(?=[-–]?[.,]?\d)/y)) {
    const numberStart = scanner.position;
    const isNegative = readSign(scanner);
    const amount = readNumber(scanner);
    const unit = readSurroundingUnit(scanner, start, numberStart);
    if (unit) return signed({ amount, ...unit }, isNegative);
  }
  scanner.position = start;
  return undefined;
}

/** Reads the whole text. */
export function readExpression(scanner: Scanner): Term {
  const surrounded = startsNumber(scanner, scanner.position) ? undefined : readSurrounded(scanner);
  const term = surrounded ?? readSum(scanner, 0);
  if (scanner.peek()) refuseRest(scanner);
  return term;
}
