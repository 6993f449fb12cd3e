import fc from "fast-check";
import { convert, converter, quantity } from "react-quantities/core";
import { describe, expect, it } from "vitest";
import { decimal, nearest } from "../math/oracle.js";

/** y = (x·p + r) / q, from the definitions in NIST SP 811. */
const PAIRS = [
  ["Length", "Foot", "Inch", 12n, 0n, 1n],
  ["Length", "Millimeter", "Inch", 10n, 0n, 254n],
  ["Length", "Mile", "Kilometer", 1609344n, 0n, 10n ** 6n],
  ["Mass", "Pound", "Kilogram", 45359237n, 0n, 10n ** 8n],
  ["Mass", "Kilogram", "Ounce", 16n * 10n ** 8n, 0n, 45359237n],
  [
    "Pressure",
    "PoundForcePerSquareInch",
    "Pascal",
    45359237n * 980665n,
    0n,
    254n * 254n * 10n ** 5n,
  ],
  ["Energy", "ElectronVolt", "Joule", 1602176634n, 0n, 10n ** 28n],
  ["Temperature", "DegreeCelsius", "DegreeFahrenheit", 9n, 160n, 5n],
  ["Temperature", "DegreeFahrenheit", "Kelvin", 500n, 229835n, 900n],
  ["Temperature", "Kelvin", "DegreeCelsius", 100n, -27315n, 100n],
  ["Temperature", "DegreeCelsius", "DegreeDelisle", -3n, 300n, 2n],
];

const INPUTS = fc.oneof(
  fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => Number(`${digits}e-${places}`)),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => a / b),
  fc
    .tuple(fc.maxSafeInteger(), fc.nat(25))
    .map(([digits, places]) => Number(`${digits}e-${places}`)),
  fc.double({ min: -1e290, max: 1e290, noNaN: true }),
);

describe.each(PAIRS)("%s from %s to %s", (name, from, to, p, r, q) => {
  const prepared = converter(name, from, to);
  function check(x) {
    const [top, bottom] = decimal(x);
    const expected = nearest([top * p + r * bottom, q * bottom]);
    expect(prepared(x), `${x}`).toBe(expected);
    expect(quantity(name, x, from).as(to), `${x}, by as()`).toBe(expected);
  }

  it("is correctly rounded", () =>
    fc.assert(fc.property(INPUTS, check), { seed: 7, numRuns: 2000 }));

  it("is correctly rounded around powers of two and ten, and near its zero", () => {
    const edges = [273.15, -459.67, -160 / 9, 100];
    for (let n = -40; n < 60; n++) edges.push(2 ** n, Number(`1e${n}`));
    for (const x of edges)
      for (const nudge of [0, 2 ** -52, -(2 ** -53), 2 ** -51]) check(x + x * nudge);
  });
});

describe("convert", () => {
  it.each([
    [1, "Length", "Foot", "Inch", 12],
    [0, "Temperature", "DegreeCelsius", "DegreeFahrenheit", 32],
    [-40, "Temperature", "°F", "°C", -40],
    [0, "Temperature", "DegreeCelsius", "DegreeRoemer", 7.5],
    [100, "Temperature", "DegreeCelsius", "DegreeNewton", 33],
    [2.5, "Mass", "Pound", "kg", 1.133980925],
    [1, "Mass", "mcg", "μg", 1],
    [90, "Angle", "Degree", "Revolution", 0.25],
    [180, "Angle", "Degree", "Radian", Math.PI],
    [5, "FuelEfficiency", "L/100 km", "km/L", 20],
    ["1/3", "Length", "Yard", "Foot", 1],
    [2n ** 60n, "Information", "Byte", "Exbibyte", 1],
  ])("turns %s %s %s into %s", (value, name, from, to, expected) => {
    expect(convert(value, name, from, to)).toBe(expected);
  });

  it.each([
    [() => convert(NaN, "Mass", "kg", "g"), "invalid-value"],
    [() => convert(Infinity, "Mass", "kg", "kg"), "invalid-value"],
    [() => converter("Mass", "kg", "g")(null), "invalid-value"],
    [() => convert(1e308, "Mass", "kg", "g"), "out-of-range"],
    [() => convert(0, "FuelEfficiency", "km/L", "L/100 km"), "out-of-range"],
    [() => convert(1, "Mass", "m", "g"), "unknown-unit"],
    [() => convert(1, "Mass", "constructor", "g"), "unknown-unit"],
    [() => convert(1, "Volume", "gal", "L"), "ambiguous-unit"],
    [() => convert(1, "Weight", "kg", "g"), "unknown-quantity"],
    [() => quantity("Mass", 1, "kg"), "unknown-unit"],
  ])("throws a typed error (%#)", (call, code) => {
    expect(call).toThrow(expect.objectContaining({ name: "QuantityError", code }));
  });
});
