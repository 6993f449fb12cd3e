/** Exact arithmetic that shares no code with the library. Fractions are pairs of big integers. */

export function decimal(x) {
  const [digits, exponent] = x.toExponential().split("e");
  const places = (digits.split(".")[1] ?? "").length - Number(exponent);
  const top = BigInt(digits.replace(".", ""));
  return places > 0 ? [top, 10n ** BigInt(places)] : [top * 10n ** BigInt(-places), 1n];
}

/** Long division to more places than any double has, rounded by the engine's own parser. */
export function nearest([top, bottom]) {
  const sign = top < 0n !== bottom < 0n ? "-" : "";
  const [a, b] = [top < 0n ? -top : top, bottom < 0n ? -bottom : bottom];
  const scaled = a * 10n ** 1100n;
  return Number(`${sign}${scaled / b}${scaled % b ? 1 : 0}e-1101`) + 0;
}
