// Turns a trace of the catalog into trees of the steps in src/core/catalog/packed/format.ts.

/** @import { Units } from "../../src/core/catalog/compose.js" */
/** @import { Measure, UnitDefinition } from "../../src/core/model/definition.js" */

/**
 * A step's number and its arguments, which are numbers, texts and the steps that make its units.
 *
 * @typedef {object} Step
 * @property {Part[]} parts
 * @property {number} id
 * @property {number} uses How many other steps take it. Equal steps are one object.
 *
 * @typedef {number | string | Step} Part
 */

const END = 0;

/**
 * @param {string} what
 * @returns {never}
 */
export function refuse(what) {
  throw new Error(`Cannot pack ${what}. See "The packed catalog" in CONTRIBUTING.md.`);
}

/** @param {Part[]} parts */
function used(parts) {
  for (const part of parts) if (typeof part === "object") part.uses++;
  return parts;
}

/**
 * The place from 1 of the unit with a name or, failing that, a symbol.
 *
 * @type {(id: string, units: Units) => number}
 */
const placeOf = (id, units) =>
  units.findIndex((unit) => unit.name === id) + 1 ||
  units.findIndex((unit) => unit.symbol === id) + 1;

/**
 * @param {import("./trace.js").Trace} trace
 * @returns {Part[][]} The line of each quantity.
 */
export function stepsOf({ infos, definitions, calls, words, format, prefixes, wordsOf }) {
  /** @type {Map<string, Step>} */
  const steps = new Map();
  const longestFirst = [...calls].sort(([a], [b]) => b.length - a.length);
  /** Where these words take their details, which are packed as steps of their own. */
  const detailsAt = new Map(
    /** @type {[Function, number][]} */ ([
      [words.unit, 4],
      [words.siUnit, 2],
      [words.written, 2],
    ]),
  );

  /** @satisfies {Record<import("../../src/core/catalog/packed/format.js").Kind, unknown>} */
  const write = {
    /** @param {unknown} value */
    t: (value) => [String(value)],
    /** @param {unknown} value */
    o: (value) => [value === 1 ? "" : String(value)],
    /** @param {unknown} value */
    d: (value) => [Number(value)],
    /** @param {string[]} texts */
    m: (texts) => [texts.join("|")],
    /** @param {object} signature */
    s: (signature) => Object.keys(signature),
    /** @param {string} name */
    n: (name) => [wordsOf(name)],
    /** @param {unknown} units */
    u: (units) => [unitsStep(units)],
    /** @param {Step[]} lists */
    l: (lists) => [...lists, END],
    /** @param {string[]} names */
    p: (names) => [...names.map((name) => prefixes.indexOf(name) + 1), END],
    /** @type {(id: string, units: Units) => Part[]} */
    i: (id, units) => [placeOf(id, units)],
    /** @type {(ids: string[], units: Units) => Part[]} */
    c: (ids, units) => [...ids.map((id) => placeOf(id, units)), END],
    /** @type {(aliases: Record<string, string[]>, units: Units) => Part[]} */
    a: (aliases, units) => [
      ...Object.entries(aliases).flatMap(([id, texts]) => [placeOf(id, units), texts.join("|")]),
      END,
    ],
    /** @param {{ name: string }} info */
    q: (info) => [infos.findIndex(({ name }) => name === info.name)],
  };

  /** @type {(kind: string, value: unknown, units?: Units) => Part[]} */
  const partsOf = (kind, value, units = []) =>
    write[/** @type {keyof typeof write} */ (kind)](/** @type {never} */ (value), units);

  /**
   * @param {string | Function} word
   * @param {unknown[]} args
   * @param {Step} [subject] The units that a detail is set on.
   * @returns {Step}
   */
  function step(word, args, subject) {
    const number = format.STEPS.findIndex(
      ([each, kinds]) => each === word && (kinds.endsWith("p") || kinds.length >= args.length),
    );
    const [, kinds] = format.STEPS[number] ?? refuse(`a step that STEPS lacks, with ${args}`);
    const parts = [...kinds].flatMap((kind, at) =>
      subject && !at ? [subject] : partsOf(kind, kind === "p" ? args.slice(at) : args[at]),
    );
    const key = JSON.stringify([
      number,
      parts.map((part) => (typeof part === "object" ? [part.id] : part)),
    ]);
    const found = steps.get(key) ?? { parts: used([number, ...parts]), id: steps.size, uses: 0 };
    steps.set(key, found);
    return found;
  }

  /** @type {(units: Step, details?: unknown) => Step} */
  const withDetails = (units, details) =>
    Object.entries(details ?? {})
      .filter(([, value]) => value !== undefined)
      .reduce((subject, [key, value]) => step(key, [key, value], subject), units);

  /** @param {import("./trace.js").Call} call */
  function callStep({ word, args }) {
    if (word === words.amended) return withDetails(unitsStep(args[0]), args[1]);
    const at = detailsAt.get(word) ?? args.length;
    return withDetails(step(word, args.slice(0, at)), args[at]);
  }

  /**
   * The calls, names and measures that make up a list, however it was spread.
   *
   * @param {unknown[]} list
   * @returns {Step[]}
   */
  function split(list) {
    const [first, ...rest] = /** @type {(string | Measure | UnitDefinition)[]} */ (list);
    if (first === undefined) return [];
    if (typeof first === "string") return [step(format.reference, [first]), ...split(rest)];
    if (!("name" in first)) return [withDetails(step(format.measure, []), first), ...split(rest)];
    const [units, call] =
      longestFirst.find(([result]) => result.every((unit, at) => unit === list[at])) ??
      refuse(`${first.name}, which no word of compose.ts made`);
    return [callStep(call), ...split(list.slice(units.length))];
  }

  /**
   * @param {unknown} units
   * @returns {Step}
   */
  function unitsStep(units = []) {
    const lists = split([units].flat(Infinity));
    return lists[1] ? step(format.joined, [lists]) : (lists[0] ?? step(Array, []));
  }

  return definitions.map(({ name, units, ...fields }) =>
    used([
      ...write.n(name),
      ...write.l(split([...units])),
      ...Object.entries(fields).flatMap(([key, value]) => {
        const number = format.FIELDS.findIndex(([each]) => each === key);
        const [, kind] =
          format.FIELDS[number] ?? refuse(`the ${key} of ${name}, which FIELDS lacks`);
        return [number + 1, ...partsOf(kind, value, units)];
      }),
    ]),
  );
}
