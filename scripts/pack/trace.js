// Runs the catalog's source, and notes which call of which word made each list of units.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { normalizePath, runnerImport } from "vite";

/** @import { Units } from "../../src/core/catalog/compose.js" */
/** @import { PackedCatalog } from "../../src/core/catalog/packed/format.js" */
/** @import { QuantityDefinition } from "../../src/core/model/definition.js" */
/** @import { QuantityInfo } from "../../src/core/model/quantity-info.js" */

/**
 * @typedef {{ word: Function, args: unknown[] }} Call
 *
 * @typedef {object} Trace
 * @property {QuantityInfo[]} infos
 * @property {(QuantityDefinition & { units: Units })[]} definitions Theirs, with the units listed.
 * @property {Map<Units, Call>} calls By the list that each returned.
 * @property {typeof import("../../src/core/catalog/compose.js")} words
 * @property {typeof import("../../src/core/catalog/packed/format.js")} format
 * @property {string[]} prefixes
 * @property {(name: string) => string} wordsOf
 * @property {(packed: PackedCatalog) => readonly QuantityInfo[]} unpack
 */

const core = normalizePath(resolve(import.meta.dirname, "../../src/core"));

/** An import of a module whose exports are words. */
const WORDS = /\/(compose|regional)\.js$/;

const ENTRY = `
  import * as catalog from "${core}/catalog/index.js";
  import { unpackCatalog } from "${core}/catalog/packed/unpack.js";
  import { PREFIXES } from "${core}/model/prefixes.js";
  import { QuantityInfo } from "${core}/model/quantity-info.js";
  export * as words from "${core}/catalog/compose.js";
  export * as format from "${core}/catalog/packed/format.js";
  export { wordsOf } from "${core}/model/prefixes.js";
  export { calls } from "trace:calls";

  export const infos = Object.values(catalog);
  export const definitions = infos.map(({ definition }) => ({ ...definition, units: definition.units().flat() }));
  export const prefixes = Object.keys(PREFIXES);
  export const unpack = (packed) => unpackCatalog(packed, (name, define) => new QuantityInfo(name, define));`;

const CALLS = `
  export const calls = new Map();
  export const record = (original) => function word(...args) {
    const units = original(...args);
    calls.set(units, { word, args });
    return units;
  };`;

/** @param {string} file A module of words, for which this writes a stand-in that records. */
function recorded(file) {
  const names = readFileSync(file, "utf8").match(/(?<=^export (const|function) )\w+/gm) ?? [];
  return `
    import * as words from "${file}";
    import { record } from "trace:calls";
    ${names.map((name) => `export const ${name} = record(words.${name});`).join("\n")}`;
}

/** @type {import("vite").Plugin} */
const recorder = {
  name: "record-words",
  enforce: "pre",
  resolveId(source) {
    const id = source.startsWith("trace:")
      ? source.slice("trace:".length)
      : WORDS.exec(source)?.[1];
    return id && `\0trace:${id}`;
  },
  load(id) {
    const [, name] = id.split("\0trace:");
    if (!name) return null;
    return { entry: ENTRY, calls: CALLS }[name] ?? recorded(`${core}/catalog/${name}.ts`);
  },
};

export async function traceCatalog() {
  const { module } = await runnerImport("trace:entry", { plugins: [recorder] });
  return /** @type {Trace} */ (module);
}
