import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAny, parseQuantity, parseUnit, registry } from "../../../src/core/index.js";

const NUMBERS = "0 1 2 10 500 1.5 1,500 .5 1/2 1/0 ½ ٣ ５ 1e3 1e400 1e-400 10^3 1:30".split(" ");
const MARKS = [..."    ,.+-–*×x/^()'\":%°²³⁰⁻₂·٫٬\t\n\u200e\ud800", " and ", " per ", "__proto__"];

const input = fc
  .oneof(
    fc.constantFrom("Length", "Duration", "Information", "FuelEfficiency", "Temperature"),
    fc.constantFrom(...registry.names),
  )
  .chain((name) => {
    const info = registry.get(name);
    const unit = fc.constantFrom(...info.unitNames);
    const piece = fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(...MARKS) },
      { weight: 2, arbitrary: fc.constantFrom(...NUMBERS) },
      { weight: 2, arbitrary: fc.constantFrom(...info.units.map(({ symbol }) => symbol)) },
      fc.constantFrom("m", "s", "g", "L", "h", "M"),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    return fc.record({
      info: fc.constant(info),
      text: fc
        .tuple(fc.constantFrom("", ...NUMBERS), fc.array(piece, { maxLength: 8 }))
        .map((pieces) => pieces.flat().join("")),
      options: fc.record(
        {
          locale: fc.constantFrom("de-CH", "fr-FR", "ar-EG", "ja"),
          defaultUnit: unit,
          units: fc.array(unit, { minLength: 1, maxLength: 3 }),
          byteConvention: fc.constant("jedec"),
        },
        { requiredKeys: [] },
      ),
    });
  });

function expectSoundError({ message, start, end, candidates }, info, text) {
  expect(message).toMatch(/[.?]$/);
  expect([0, start, end, text.length].toSorted((a, b) => a - b)).toEqual([
    0,
    start,
    end,
    text.length,
  ]);
  expect(info.unitNames).toEqual(expect.arrayContaining(candidates));
}

test("any text gives a finite quantity, a named unit or a sound error", () => {
  const property = fc.property(input, ({ info, text, options }) => {
    const result = parseQuantity(info, text, options);
    if (result.ok) {
      expect(Number.isFinite(result.quantity.value)).toBe(true);
      expect(info.unitNames).toContain(result.quantity.unit);
    } else expectSoundError(result.error, info, text);

    const named = parseUnit(info, text.slice(1), options);
    if (named.ok) expect(info.unitNames).toContain(named.unit);
    else expectSoundError(named.error, info, text.slice(1));
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});

test("parseAny gives finite quantities for any text", () => {
  const property = fc.property(input, ({ text, options }) =>
    parseAny(text, options).every(({ value }) => Number.isFinite(value)),
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});
