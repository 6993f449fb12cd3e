import fc from "fast-check";
import { QuantityError, Rational } from "react-quantities/core";
import { describe, expect, it } from "vitest";
import { nearest } from "./oracle.js";

const seeded = { seed: 20, numRuns: 1000 };

describe("Rational.from", () => {
  it.each([
    [0.1, "1/10"],
    [-2.5, "-5/2"],
    [1e21, "1000000000000000000000"],
    [2.5e-7, "1/4000000"],
    [-0, "0"],
    [2n ** 64n, "18446744073709551616"],
    ["6/-4", "-3/2"],
    ["1/72.27", "100/7227"],
    [".5", "1/2"],
  ])("reads %s as %s", (value, fraction) => {
    expect(Rational.from(value).toString()).toBe(fraction);
  });

  it.each([NaN, Infinity, "", " 1", "1,5", "1/0", "1/2/3", "0x10", "1e99999", ".", null, {}])(
    "refuses %s",
    (value) => expect(() => Rational.from(value)).toThrow(QuantityError),
  );
});

describe("arithmetic", () => {
  it("has no float noise", () => {
    expect(Rational.from(0.1).add(0.2).equals(0.3)).toBe(true);
    expect(Rational.from("1/3").times(3).subtract(1).sign).toBe(0);
    expect(Rational.from("1/3").compare(0.3333333333333333)).toBe(1);
  });

  it("refuses to divide by zero", () => {
    expect(() => Rational.from(1).dividedBy(0)).toThrow(/zero/);
  });
});

describe("toNumber", () => {
  it("gives back every double", () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(double, (x) => Rational.from(x).toNumber() === x),
      seeded,
    );
  });

  it("is the nearest double to any fraction", () => {
    const big = fc
      .tuple(fc.bigInt({ min: 1n, max: 2n ** 90n }), fc.nat(1100))
      .map(([n, shift]) => n << BigInt(shift));
    fc.assert(
      fc.property(big, big, (top, bottom) => {
        expect(new Rational(-top, bottom).toNumber()).toBe(nearest([-top, bottom]));
      }),
      seeded,
    );
  });

  it.each([
    [2n ** 53n + 1n, 1n, 2 ** 53],
    [2n ** 53n + 3n, 1n, 2 ** 53 + 4],
    [1n, 2n ** 1075n, 0],
    [3n, 2n ** 1075n, 2 * Number.MIN_VALUE],
    [2n ** 1024n - 2n ** 970n - 1n, 1n, Number.MAX_VALUE],
    [2n ** 1024n - 2n ** 970n, 1n, Infinity],
  ])("rounds ties to even, at both ends of the range (%#)", (top, bottom, double) => {
    expect(new Rational(top, bottom).toNumber()).toBe(double);
  });
});
