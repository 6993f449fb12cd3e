import { fail, show } from "../../math/error.js";
import { ONE, Rational } from "../../math/rational.js";
import { PREFIXES } from "../../model/prefixes.js";
import { ATOMS, UNSUPPORTED, type Atom } from "./atoms.js";

/** One atom of a code, such as the "cm2" of "g/cm2". */
export interface Term {
  /** A key of `UCUM_PREFIXES`, or "". */
  readonly prefix: string;
  readonly atom: Atom;
  /** Negative below the line. */
  readonly exponent: number;
}

/** A code as a product, without its annotations. */
export interface Product {
  readonly factor: Rational;
  readonly terms: readonly Term[];
}

/** UCUM has the SI prefixes up to 10²⁴ either way, and the binary ones up to tebi. */
export const UCUM_PREFIXES: ReadonlyMap<string, Rational> = new Map(
  Object.values(PREFIXES)
    .filter(([symbol]) => !/^([qrQR]|[PE]i)$/.test(symbol))
    .map(([symbol, size]) => [symbol.replace("µ", "u"), Rational.from(size)]),
);

// Together these bound the size of the exact numbers that a code can ask for.
export const MAX_LENGTH = 256;
const MAX_DEPTH = 16;
const MAX_POWERS_OF_TEN = 400;
const MAX_OTHER_POWERS = 64;

/** Square brackets hide everything up to their end, even "." and "/". */
const SYMBOL = /(?:\[[^[\]]*\]|[^./(){}[\]])+/y;
const ANNOTATION = /\{[^{}]*\}/y;

function termOf(symbol: string, exponent: number, code: string): Term {
  const plain = ATOMS.get(symbol);
  if (plain) return { prefix: "", atom: plain, exponent };
  const where = symbol === code ? "" : ` in ${show(code)}`;
  if (UNSUPPORTED.includes(symbol)) {
    fail("unknown-unit", `The UCUM unit ${show(symbol)}${where} is not supported.`);
  }
  for (const prefix of UCUM_PREFIXES.keys()) {
    const atom = symbol.startsWith(prefix) ? ATOMS.get(symbol.slice(prefix.length)) : undefined;
    if (atom?.isMetric) return { prefix, atom, exponent };
  }
  return fail("unknown-unit", `${show(symbol)}${where} is not a unit of case-sensitive UCUM.`);
}

function checkPowers(terms: readonly Term[], code: string) {
  let [tens, others] = [0, 0];
  for (const { atom, exponent } of terms) {
    if (atom.code.startsWith("10")) tens += Math.abs(exponent);
    else others += Math.abs(exponent);
  }
  if (tens > MAX_POWERS_OF_TEN || others > MAX_OTHER_POWERS) {
    fail("out-of-range", `The exponents in ${show(code)} are too large.`);
  }
}

/** Reads a code by UCUM's grammar: "." and "/" rank alike and are taken from left to right. */
export function parseUcum(code: string): Product {
  if (typeof code !== "string") fail("unknown-unit", `Expected a UCUM code, not ${show(code)}.`);
  if (code.length > MAX_LENGTH) {
    fail("out-of-range", `A UCUM code may have ${MAX_LENGTH} characters, not ${code.length}.`);
  }
  const refuse = (reason: string) =>
    fail("unknown-unit", `${show(code)} is not a UCUM code: ${reason}.`);
  const [stray] = /[^!-~]/u.exec(code) ?? [];
  if (stray) refuse(`it may not contain ${show(stray)}`);

  const terms: Term[] = [];
  let factor = ONE;
  let at = 0;

  const expected = (what: string) =>
    refuse(`expected ${what} ${at < code.length ? `at ${show(code.slice(at))}` : "at its end"}`);

  function skip(character: string): boolean {
    const isNext = code[at] === character;
    if (isNext) at++;
    return isNext;
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const [text = ""] = pattern.exec(code) ?? [];
    at += text.length;
    return text;
  }

  function component(sign: number, depth: number) {
    const start = at;
    if (skip("(")) {
      if (depth === MAX_DEPTH) fail("out-of-range", `${show(code)} has too many brackets.`);
      product(sign, depth + 1);
      if (!skip(")")) expected('")"');
    } else {
      const text = take(SYMBOL);
      if (/^0+$/.test(text)) refuse("a factor cannot be zero");
      if (/^\d+$/.test(text)) factor = sign > 0 ? factor.times(text) : factor.dividedBy(text);
      else if (text) {
        const [, symbol = "", exponent = 1] = /^(.+?)([+-]?\d+)?$/.exec(text) ?? [];
        terms.push(termOf(symbol, sign * Number(exponent), code));
      }
    }
    take(ANNOTATION);
    if (at === start) expected("a unit");
  }

  function product(sign: number, depth: number) {
    // A leading "/" inverts only what directly follows it.
    component(!depth && skip("/") ? -sign : sign, depth);
    for (;;) {
      if (skip(".")) component(sign, depth);
      else if (skip("/")) component(-sign, depth);
      else return;
    }
  }

  product(1, 0);
  if (at < code.length) expected('"." or "/"');
  checkPowers(terms, code);
  return { factor, terms };
}
