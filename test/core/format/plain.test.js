import fc from "fast-check";
import { expect, it } from "vitest";
import { writePlain } from "../../../src/core/format/plain.js";
import { writeQuantity } from "../../../src/core/format/write.js";
import { Mass } from "../../../src/core/index.js";

const decimals = fc
  .tuple(fc.integer({ min: -99_999_999, max: 99_999_999 }), fc.integer({ min: -12, max: 6 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
/** Halves and powers of ten, and the doubles just beside them. */
const edges = fc
  .tuple(
    fc.oneof(
      fc.constant("1"),
      fc.nat(999).map((digits) => `${digits}5`),
    ),
    fc.integer({ min: -8, max: 6 }),
    fc.integer({ min: -3, max: 3 }),
  )
  .map(([digits, exponent, steps]) => Number(`${digits}e${exponent}`) * (1 + steps * 2 ** -52));
const values = fc.oneof(
  decimals,
  edges,
  fc.integer({ min: -20, max: 20 }),
  fc.double({ noNaN: true, min: -1e22, max: 1e22 }),
);
const options = fc.record(
  {
    locale: fc.constantFrom("en-US", "de-DE", "ar-EG"),
    unitDisplay: fc.constantFrom("short", "long"),
    minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
    maximumFractionDigits: fc.integer({ min: 2, max: 20 }),
    maximumSignificantDigits: fc.integer({ min: 1, max: 20 }),
  },
  { requiredKeys: [] },
);

it("the short cut writes what a field writes without it", () => {
  let taken = 0;
  fc.assert(
    fc.property(values, options, (value, each) => {
      const mass = Mass.from(value, "Kilogram");
      const plain = writePlain(mass, each);
      if (plain === undefined) return;
      taken++;
      expect(plain).toBe(writeQuantity(mass, [Mass.getUnit("Kilogram")], each));
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(taken).toBeGreaterThan(2000);
});
