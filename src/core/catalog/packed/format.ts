/**
 * The packed form of the catalog, which the build writes for the registry. It holds the calls that
 * the source makes, without the syntax of JavaScript. Each build writes it anew, so it may change.
 */
import {
  also,
  cubed,
  cubic,
  family,
  inverse,
  named,
  per,
  prefixed,
  siUnit,
  square,
  squared,
  times,
  toTheFifth,
  toTheFourth,
  toTheSixth,
  unit,
  written,
} from "../compose.js";
import { regional } from "../regional.js";

/** The first lines are lists of units that other lines share, and each of the rest is a quantity. */
export interface PackedCatalog {
  /** Lines, parted by ",", of numbers in `DIGITS`. A list ends with a 0, or with its line. */
  readonly steps: string;
  /** As many lines, parted by ";", of the texts that those steps take, parted by ",". */
  readonly texts: string;
  /** How many lines are shared. */
  readonly shared: number;
}

/**
 * A character for each number from 0, those that are frequent in minified code first, since gzip
 * spends fewer bits on them. The last is a carry: it adds its own value to the number after it.
 */
export const DIGITS =
  "etinrsoa()luc.dmfp=hg:{}b?y[]vxwSkMCPUE&|!-T1D0RAF2NILOB>+V3qzjGW/H4*K56<$#_7%89QZXYJ^@' ;~";

/** What an argument is, and so how it is packed. */
export type Kind =
  /** A text. */
  | "t"
  /** A text that is a size, or is empty for 1. */
  | "o"
  /** A number. */
  | "d"
  /** Any number of texts, parted by "|". */
  | "m"
  /** A text that is the one key of a signature. */
  | "s"
  /** A text that is a name, in lower-case words. */
  | "n"
  /** Units: a step, and then its arguments. */
  | "u"
  /** Any number of units, joined. */
  | "l"
  /** Any number of prefixes, each by its place in `PREFIXES`. */
  | "p"
  /** A unit of this quantity, by its place. */
  | "i"
  /** Any number of those. */
  | "c"
  /** Any number of those, each with a text of aliases parted by "|". */
  | "a"
  /** Another quantity, by its place. */
  | "q";

/** What a size with no name, such as the speed of light, starts from before it gets its details. */
export const measure = () => [{}];

/** A unit of the same quantity, given by name. */
export const reference = (name: string) => name;

export const joined = (lists: unknown[]) => lists.flat();

/**
 * The steps that make units, each with the kinds of its arguments. A function is called, and a
 * string is a detail to set. Steps past these stand for the shared lines.
 */
export const STEPS: readonly (readonly [string | ((...args: never[]) => unknown), string])[] = [
  [Array, ""],
  [per, "uu"],
  [joined, "l"],
  [unit, "ntou"],
  [family, "up"],
  ["singular", "ut"],
  ["plural", "ut"],
  [times, "uu"],
  [prefixed, "up"],
  ["system", "ut"],
  ["of", "uu"],
  ["per", "uu"],
  [siUnit, "nt"],
  [also, "ut"],
  [written, "tu"],
  [named, "nu"],
  ["signature", "us"],
  [regional, "ntttu"],
  ["size", "ut"],
  [reference, "n"],
  [square, "u"],
  [cubic, "u"],
  [measure, ""],
  ["zero", "ut"],
  [inverse, "u"],
  [times, "uut"],
  [squared, "u"],
  [cubed, "u"],
  [toTheFourth, "u"],
  [toTheFifth, "u"],
  [toTheSixth, "u"],
  ["reciprocal", "ud"],
];

/** A quantity's line has its name, its units, and then any of these. */
export const FIELDS = [
  ["common", "c"],
  ["aliases", "a"],
  ["defaultUnit", "i"],
  ["baseUnit", "i"],
  ["mixedUnits", "m"],
  ["chain", "c"],
  ["displayName", "t"],
  ["decibels", "d"],
  ["difference", "q"],
] as const;
