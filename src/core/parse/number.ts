import { Rational } from "../math/rational.js";
import { isDigit, type Scanner } from "./scanner.js";

/** A plain double stands for its shortest decimal, and spares most input the big integers. */
export type Amount = number | Rational;

const MAX_EXPONENT = 400;
/** Up to this many digits, a decimal is the shortest one of its double. */
export const SAFE_DIGITS = 15;

const DECIMAL_MARKS = ".,٫";
const WESTERN_GROUPS = /^[1-9]\d{0,2}(_\d{3})+$/;
const LAKH_GROUPS = /^[1-9]\d?(_\d\d)+_\d{3}$/;
const THREE_DIGITS = /\d{3}(?!\d|\/\d)/y;
const EXPONENT = /[eE]([-+–]?\d+)| ?[*x·] ?10(?:\^\(?([-+–]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))/y;
const POWER = /\^([-+–]?\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+)(?!\/)/y;
const FRACTION = /(\d+)\/(\d+)(?![.,]?\d|\/\d|[eE][-+]?\d|\^)|([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+\/[₀-₉]+)/y;
const VULGAR = /[¼-¾⅐-⅞⁰¹²³⁴-⁹]/;

/** Whether a number starts here. */
export function startsNumber({ text }: Scanner, at: number): boolean {
  if (isDigit(text.charCodeAt(at))) return true;
  const character = text.charAt(at);
  if (!character) return false;
  return DECIMAL_MARKS.includes(character)
    ? isDigit(text.charCodeAt(at + 1))
    : VULGAR.test(character);
}

/** Whether the character at the position joins the digits on both its sides into one number. */
function isMark(scanner: Scanner, start: number): boolean {
  const { text, position, vocabulary } = scanner;
  const mark = scanner.peek();
  if (!isDigit(text.charCodeAt(position + 1))) return false;
  if (DECIMAL_MARKS.includes(mark) || mark === "٬") return true;
  const isFootMark = vocabulary.exact.has("'") && vocabulary.locale.latinGroup !== "'";
  if (mark !== " " && (mark !== "'" || isFootMark)) return false;
  THREE_DIGITS.lastIndex = position + 1;
  return THREE_DIGITS.test(text) && /^[1-9]\d{0,2}([ ']\d{3})*$/.test(text.slice(start, position));
}

/** Tells group marks from the decimal mark, and returns the number in JavaScript's notation. */
function resolveMarks(scanner: Scanner, start: number): string {
  const { position: end, vocabulary } = scanner;
  const { latinDecimal, latinGroup, decimal } = vocabulary.locale;
  const written = scanner.text.slice(start, end);
  const marks = written.replace(/\d/g, "");
  const last = marks.slice(-1);
  const isGrouped = (digits: string) => {
    const groups = digits.replaceAll(marks.charAt(0), "_");
    return WESTERN_GROUPS.test(groups) || LAKH_GROUPS.test(groups);
  };
  const at = written.lastIndexOf(last);
  const whole = written.slice(0, at);
  const asDecimal =
    DECIMAL_MARKS.includes(last) &&
    !whole.includes(last) &&
    (marks.length === 1 || isGrouped(whole)) &&
    `${whole.replace(/\D/g, "")}.${written.slice(at + 1)}`;
  const asWhole = !marks.includes("٫") && isGrouped(written) && written.replace(/\D/g, "");

  if (asDecimal && asWhole && last !== latinDecimal) {
    // Nobody groups digits before an exponent. Among Arabic digits a comma looks like the decimal mark.
    EXPONENT.lastIndex = end;
    const isDoubtful =
      EXPONENT.test(scanner.text) || (decimal === "٫" && !scanner.typed.includes(written));
    if (last === latinGroup && !isDoubtful) return asWhole;
    const values = { whole: asWhole, decimal: String(Number(asDecimal)).replace(".", decimal) };
    scanner.refuse("ambiguous-number", "ambiguousNumber", start, end, values);
  }
  return asDecimal || asWhole || scanner.refuse("invalid-number", "invalidNumber", start, end);
}

function readDigits(scanner: Scanner): string {
  const { text, position: start, vocabulary } = scanner;
  let marks = 0;
  let mark = "";
  for (; ; scanner.position++) {
    if (isDigit(text.charCodeAt(scanner.position))) continue;
    if (!isMark(scanner, start)) break;
    mark = scanner.peek();
    marks++;
  }
  const { latinDecimal } = vocabulary.locale;
  const isPlain = !marks || (marks === 1 && mark === "." && latinDecimal === ".");
  const digits = isPlain ? text.slice(start, scanner.position) : resolveMarks(scanner, start);

  const next = scanner.peek();
  if (next && DECIMAL_MARKS.includes(next)) {
    // "5." is on its way to "5.2". Any other mark with no digit after it is a slip.
    const rest = scanner.match(/[.,٫][\d.,٫]*/y)?.[0];
    if (rest !== next || digits.includes(".") || next === mark) {
      scanner.refuse("invalid-number", "invalidNumber", start);
    }
  }
  return digits;
}

function exponentOf(scanner: Scanner, match: RegExpExecArray, start: number): number {
  const exponent = Number(match.slice(1).join("").normalize("NFKC").replace(/[−–]/, "-"));
  if (Math.abs(exponent) > MAX_EXPONENT) scanner.refuse("out-of-range", "tooLarge", start);
  return exponent;
}

function readFraction(scanner: Scanner, start: number): Rational | undefined {
  const match = scanner.match(FRACTION);
  if (!match) return;
  const [top = "", bottom = ""] = match[0].normalize("NFKC").split(/[/⁄]/);
  if (!BigInt(bottom)) scanner.refuse("invalid-number", "divisionByZero", start);
  return new Rational(BigInt(top), BigInt(bottom));
}

/** Reads an unsigned number: "1,234.5", "2.5e-7", "3×10⁸", "1/3", "3 1/2", "3-1/2" or "3½". */
export function readNumber(scanner: Scanner): Amount {
  const { text, position: start } = scanner;
  if (!isDigit(text.charCodeAt(start)) && !DECIMAL_MARKS.includes(scanner.peek())) {
    return (
      readFraction(scanner, start) ??
      scanner.refuse("invalid-number", "invalidNumber", start, start + 1)
    );
  }
  const digits = readDigits(scanner);
  const end = scanner.position;
  const plain = digits.length <= SAFE_DIGITS ? Number(digits) : Rational.from(digits);

  // Most numbers are followed by a unit or by nothing.
  const next = text.charAt(text.charAt(end) === " " ? end + 1 : end);
  if (!next || (next > "@" && next < "{" && !"aeEx^".includes(next))) return plain;

  const isWhole = !digits.includes(".") && isDigit(text.charCodeAt(end - 1));
  if (isWhole && next === "/") {
    scanner.position = start;
    const fraction = readFraction(scanner, start);
    if (fraction) return fraction;
    scanner.position = end;
  }
  // Pipe sizes write 1 1/2″ as 1.1/2″, which is no division.
  if (next === "/" && /^\d+\.[1357]$/.test(digits) && scanner.match(/\/[248] ?("|in)/iy)) {
    scanner.refuse("invalid-number", "invalidFraction", start);
  }
  const exponent = scanner.match(EXPONENT);
  if (exponent) return Rational.from(`${digits}e${exponentOf(scanner, exponent, start)}`);
  const power = digits === "10" && scanner.match(POWER);
  if (power) return Rational.from(`1e${exponentOf(scanner, power, start)}`);

  scanner.match(/[-–]| +(?:and |& )?/y);
  // In "1 000/3" the zeros are a group of thousands.
  const isGroup = scanner.peek() === "0" && isDigit(scanner.peek(1).charCodeAt(0));
  const fraction = readFraction(scanner, start);
  if (!fraction) {
    scanner.position = end;
    return plain;
  }
  if (!isWhole || isGroup || fraction.compare(1) >= 0)
    scanner.refuse("invalid-number", "invalidFraction", start);
  return fraction.add(plain);
}
