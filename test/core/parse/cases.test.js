import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseQuantity } from "../../../src/core/index.js";
import { examplesIn, expectReading, optionsOf } from "./helpers.js";

// The cases of typed.jsonl are model-labelled.
const cases = readFileSync(new URL("typed.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe("typed.jsonl", () => {
  test.each(cases.filter(({ is }) => is))(
    "reads $text as $is",
    ({ quantity, text, is, options }) => {
      expectReading(quantity, text, is, options);
    },
  );

  test.each(cases.filter(({ error }) => error))(
    "refuses $text",
    ({ quantity, text, options, error, candidates = [] }) => {
      expect(parseQuantity(quantity, text, options)).toMatchObject({
        ok: false,
        error: {
          code: error === true ? expect.any(String) : error,
          candidates: expect.arrayContaining(candidates),
        },
      });
    },
  );
});

describe("docs/typing.md", () => {
  const examples = examplesIn("typing.md");

  test.each(examples)("%s: %s %s is %s", (kind, text, options, result) => {
    expectReading(kind, text, result, optionsOf(options));
  });

  test("shows all eleven error codes", () => {
    const codes = examples.map((row) => row[3]).filter((result) => !result.includes(" "));
    expect(new Set(codes).size).toBe(11);
  });
});
