import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestUnit,
  formatQuantity,
  quantity,
  QuantityError,
  registry,
} from "../../../src/core/index.js";
import { examplesIn, optionsOf } from "../parse/helpers.js";

test.each(examplesIn("formatting.md"))(
  "docs/formatting.md: %s %s %s is %s",
  (kind, value, options, text) => {
    expect(formatQuantity(quantity(kind, ...value.split(" ")), optionsOf(options))).toBe(text);
  },
);

test("digits are those of Intl.NumberFormat", () => {
  const pair = (least) =>
    fc.tuple(fc.integer({ min: least, max: 4 }), fc.nat(4)).map(([a, b]) => [a, a + b]);
  const digits = fc.oneof(
    pair(0).map(([least, most]) => ({ minimumFractionDigits: least, maximumFractionDigits: most })),
    pair(1).map(([least, most]) => ({
      minimumSignificantDigits: least,
      maximumSignificantDigits: most,
    })),
    pair(1).map(([a, b]) => ({ maximumFractionDigits: a, maximumSignificantDigits: b })),
    pair(1).map(([a, b]) => ({ maximumFractionDigits: a, minimumSignificantDigits: b })),
  );
  const property = fc.property(
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.integer({ min: -8, max: 5 }),
    fc.constantFrom("en-US", "de-CH", "fr-FR", "en-IN", "ar-EG", "es-ES", "sv-SE", "bn-BD"),
    digits,
    (whole, exponent, locale, options) => {
      const text = `${whole}e${exponent}`;
      const expected = new Intl.NumberFormat(locale, {
        ...options,
        signDisplay: "negative",
      }).format(text);
      // A double and an exact value take different paths.
      for (const value of [Number(text), text]) {
        expect(formatQuantity(quantity("Scalar", value, "Amount"), { locale, ...options })).toBe(
          expected,
        );
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1500 });
});

test.each(["en-US", "de", "fr", "ru", "pl", "cs", "lt", "sl"])(
  "plurals in %s are those of Intl",
  (locale) => {
    const format = new Intl.NumberFormat(locale, {
      style: "unit",
      unit: "meter",
      unitDisplay: "long",
    });
    const plain = (text) => text.replace(/\s/g, " ");
    for (const value of [0, 1, -1, 2, 3, 5, 11, 21, 22, 101, 0.5, 1.5, 2.25, 1e6]) {
      const text = formatQuantity(quantity("Length", value, "Meter"), {
        locale,
        unitDisplay: "long",
      });
      expect(plain(text)).toBe(plain(format.format(value)));
    }
  },
);

test.each([
  ["Length", 71.99, "Inch", { unit: "Foot+Inch", fraction: 16 }, "6 ft 0 in"],
  ["Length", 0, "Inch", { unit: "Foot+Inch" }, "0 in"],
  ["Length", 1.2e301, "Inch", { unit: "Foot+Inch" }, "1e300 ft"],
  ["Length", 0.5, "Inch", { fraction: 2, unitDisplay: "long" }, "1/2 inch"],
  ["Length", 1, "Meter", { minimumFractionDigits: 1, unitDisplay: "long" }, "1.0 meters"],
  ["Length", 999.99, "Meter", { unit: "auto", maximumFractionDigits: 1 }, "1 km"],
  [
    "Duration",
    3599.9,
    "Second",
    { unit: "Hour+Minute+Second", maximumFractionDigits: 0 },
    "1 h 0 min 0 s",
  ],
  ["Information", 2048, "Byte", { unit: "Kilobyte", byteConvention: "jedec" }, "2 KB"],
  ["Information", 1.5, "Mebibyte", { locale: "fr" }, "1,5 Mio"],
  ["Information", 7.5, "Bit", {}, "0.9375 B"],
])("%s %d %s with %j is %s", (kind, value, unit, options, text) => {
  expect(formatQuantity(quantity(kind, value, unit), options)).toBe(text);
});

test.each([
  { maximumFractionDigits: -1 },
  { fraction: 0 },
  { unit: "Gram" },
  { unit: [] },
  { unit: "Inch+Foot" },
])("%j throws", (options) => {
  expect(() => formatQuantity(quantity("Length", 1, "Meter"), options)).toThrow(QuantityError);
});

test.each([
  ["Mass", 0.0005, "Gram", "Microgram"],
  ["Mass", -32, "Ounce", "Pound"],
  ["Mass", 0, "Gram", "Gram"],
  ["Volume", 48, "UsTeaspoon", "UsCustomaryCup"],
  ["Energy", 2500, "WattHour", "KilowattHour"],
  ["MassConcentration", 2000, "MicrogramPerCubicMeter", "MilligramPerCubicMeter"],
  ["BitRate", 8000, "BitPerSecond", "KilobitPerSecond"],
  ["Information", 2e18, "Byte", "Exabyte"],
  ["Angle", 0.5, "Degree", "Degree"],
  ["Temperature", 0.5, "DegreeCelsius", "DegreeCelsius"],
])("the best unit for the %s %d %s is %s", (kind, value, unit, best) => {
  expect(bestUnit(quantity(kind, value, unit)).unit).toBe(best);
});

test("bestUnit keeps the value, in every unit of every quantity", () => {
  const changed = registry.infos
    .flatMap((info) =>
      info.unitNames.flatMap((unit) => [0, -0.002, 5e6].map((value) => info.from(value, unit))),
    )
    .filter((each) => !bestUnit(each).to(each.unit).exact.equals(each.exact));
  expect(changed).toEqual([]);
});
