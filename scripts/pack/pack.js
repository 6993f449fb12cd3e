// Writes the catalog in the form that src/core/catalog/packed/format.ts describes.
import { refuse, stepsOf } from "./steps.js";

/** @import { Part, Step } from "./steps.js" */

/** gzip does as well as a shared line for a repeat that saves fewer characters than this. */
const LEAST_SAVING = 26;

/**
 * The steps that are worth a line of their own.
 *
 * @param {Part[][]} quantities
 */
function findShared(quantities) {
  /** @type {Set<Step>} */
  const shared = new Set();
  /** @type {(part: Part) => number} */
  function lengthOf(part) {
    if (typeof part !== "object") return typeof part === "string" ? part.length + 1 : 1;
    const length = part.parts.map(lengthOf).reduce((sum, each) => sum + each);
    if ((length - 1) * (part.uses - 1) < LEAST_SAVING) return length;
    shared.add(part);
    return 1;
  }
  quantities.flat().forEach(lengthOf);
  // The first lines have the shortest numbers.
  return [...shared].sort((a, b) => b.uses - a.uses);
}

/**
 * @param {import("./trace.js").Trace} trace
 * @returns {import("../../src/core/catalog/packed/format.js").PackedCatalog}
 */
export function packCatalog(trace) {
  const { DIGITS, STEPS } = trace.format;
  const quantities = stepsOf(trace);
  const shared = findShared(quantities);

  /** @type {(part: Part) => (number | string)[]} */
  function flatten(part) {
    if (typeof part !== "object") return [part];
    const line = shared.indexOf(part);
    return line < 0 ? part.parts.flatMap(flatten) : [STEPS.length + line];
  }
  const lines = [...shared.map((step) => step.parts), ...quantities].map((parts) =>
    parts.flatMap(flatten),
  );

  const carry = DIGITS.length - 1;
  /** @param {number} n */
  const digitsOf = (n) => DIGITS.charAt(carry).repeat(n / carry) + DIGITS.charAt(n % carry);
  /** @param {(number | string)[]} line */
  function stepsIn(line) {
    const numbers = line.filter((part) => typeof part === "number");
    return numbers
      .slice(0, numbers.findLastIndex(Boolean) + 1)
      .map(digitsOf)
      .join("");
  }
  /** @param {(number | string)[]} line */
  function textsIn(line) {
    const texts = line.filter((part) => typeof part === "string");
    return texts.map((text) => (/[,;]/.test(text) ? refuse(`the text "${text}"`) : text)).join(",");
  }
  return {
    steps: lines.map(stepsIn).join(","),
    texts: lines.map(textsIn).join(";"),
    shared: shared.length,
  };
}
