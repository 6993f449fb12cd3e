import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { parseQuantity, Rational } from "../../../src/core/index.js";

/** Checks a text against an exact value such as "1/3 Liter", or against an error code. */
export function expectReading(kind, text, expected, options) {
  const result = parseQuantity(kind, text, options);
  const [value, unit] = expected.split(" ");
  const actual = result.ok
    ? `${result.quantity.to(unit ?? result.quantity.unit).exact} ${unit ?? result.quantity.unit}`
    : result.error.code;
  expect(actual).toBe(unit ? `${Rational.from(value)} ${unit}` : expected);
}

/** The rows of a page's example tables, which start with a "Quantity" column, with no backticks. */
export function examplesIn(page) {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), "utf8");
  return text
    .split("\n\n")
    .filter((block) => block.startsWith("| Quantity "))
    .flatMap((table) => table.trim().split("\n").slice(2))
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("`", "")),
    );
}

/** Options as the docs write them: `locale: "de", fraction: 16`. */
export const optionsOf = (cell) => JSON.parse(`{${cell.replace(/(\w+):/g, '"$1":')}}`);
