import { exactMap, ROUNDER, type Converter } from "./linear-map.js";
import { nearestDouble, type Rational } from "./rational.js";

/** 2^27 + 1 splits a double into two halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134217729;
/** The powers of ten that doubles hold exactly. */
export const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** What rounding took from `product`, the double nearest to a·b. */
function productError(a: number, b: number, product: number): number {
  const aSplit = SPLITTER * a;
  const aHigh = aSplit - (aSplit - a);
  const bSplit = SPLITTER * b;
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The bits of a double, whose exponent gives its logarithm far faster than Math.log10. */
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * The shortest decimal that rounds to x, minus x; NaN where doubles cannot tell. It tries the
 * nearest decimals of 15, 16 and 17 digits in turn, and so needs no conversion to text.
 */
function gapToShortestDecimal(x: number): number {
  bits.setFloat64(0, x);
  // 1233 / 4096 is log₁₀2. The estimate is right, or one too low.
  let places = 14 - (((((bits.getUint16(0) >> 4) & 0x7ff) - 1023) * 1233) >> 12);
  if (!(Math.abs(x) * (POWERS_OF_TEN[places] ?? NaN) < 1e15)) places--;
  const power = POWERS_OF_TEN[places] ?? NaN;
  const scaled = x * power;
  if (!(Math.abs(scaled) >= 1e14 && Math.abs(scaled) < 1e15)) return NaN;
  let rest = scaled - (scaled + ROUNDER - ROUNDER) + productError(x, power, scaled);
  let lastDigit = 1 / power;
  for (let digits = 15; digits <= 17; digits++) {
    rest -= rest + ROUNDER - ROUNDER;
    const gap = -rest * lastDigit;
    if (x + gap * 0.999999 === x) {
      return x + gap * 1.000001 === x && Math.abs(rest) < 0.499999 ? gap : NaN;
    }
    // Just below a power of two the doubles are closer, so a farther decimal above may still fit.
    if (x - gap === x) return NaN;
    rest *= 10;
    lastDigit *= 0.1;
  }
  return NaN;
}

/** A rational as the sum of two doubles. NaN, which disables their use, near under- or overflow. */
function split(value: Rational): [number, number] {
  if (!value.sign) return [0, 0];
  const high = value.toNumber();
  if (!(Math.abs(high) > 1e-60 && Math.abs(high) < 1e60)) return [NaN, NaN];
  const shift = 2n ** 256n;
  const { numerator: n, denominator: d } = value;
  return [high, nearestDouble(n * shift - BigInt(high * Number(shift)) * d, d * shift)];
}

/** `exactMap` in double-double arithmetic, wherever the error bound leaves one answer. */
export function doubleDoubleMap(factor: Rational, offset: Rational): Converter {
  const [factorHigh, factorLow] = split(factor);
  const [offsetHigh, offsetLow] = split(offset);
  const exact = exactMap(factor, offset);

  return (x) => {
    const scaled = x * 1e4;
    const m = scaled + ROUNDER - ROUNDER;
    const isShort = m / 1e4 === x && Math.abs(m) < 1e15;
    const gap = isShort
      ? (m - scaled - productError(x, 1e4, scaled)) * 1e-4
      : gapToShortestDecimal(x);
    const product = x * factorHigh;
    const sum = product + offsetHigh;
    const added = sum - product;
    const sumError = product - (sum - added) + (offsetHigh - added);
    const tail =
      productError(x, factorHigh, product) +
      sumError +
      (x * factorLow + gap * factorHigh + offsetLow);
    const bound = (Math.abs(product) + Math.abs(offsetHigh)) * 1e-27;
    const result = sum + (tail + bound);
    return result === sum + (tail - bound) ? result : exact(x);
  };
}
