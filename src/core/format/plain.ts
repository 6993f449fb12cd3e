/**
 * A short cut for the commonest work, writing a double in its own unit. It has no rules of its own:
 * the text is that of `writeQuantity`. A field writes too few numbers to need it.
 */
import { getVocabulary } from "../locale/vocabulary.js";
import type { Quantity } from "../model/quantity.js";
import { writeDigits } from "./number.js";
import type { DigitOptions } from "./round.js";
import { withUnit, type WriteOptions } from "./write.js";

/** The digits of `round` for a double that needs none of its big integers, which most do not. */
function plainDigits(value: number, options: DigitOptions): [string, string] | undefined {
  const text = String(Math.abs(value));
  const { maximumSignificantDigits: significant, maximumFractionDigits = Infinity } = options;
  if (options.fraction ?? options.minimumSignificantDigits ?? text.includes("e")) return;
  const point = text.includes(".") ? text.indexOf(".") : text.length;
  const magnitude = text.charAt(0) === "0" ? 2 - text.search(/[1-9]|$/) : point;
  let places = significant ? significant - magnitude : maximumFractionDigits;
  const end = point + 1 + places;
  if (places >= 0 && end >= text.length) return [text.slice(0, point), text.slice(point + 1)];
  if (places < 0 || end > 15) return;
  let kept = Number(text.slice(0, point) + text.slice(point + 1, end));
  if (text.charAt(end) >= "5") kept++;
  for (; places && kept % 10 === 0; places--) kept /= 10;
  const digits = String(kept).padStart(places + 1, "0");
  const at = digits.length - places;
  return [digits.slice(0, at), digits.slice(at)];
}

/** The quantity in its own unit, if it is of the plain kind. */
export function writePlain(quantity: Quantity, options: WriteOptions): string | undefined {
  const digits = quantity.isPlain && plainDigits(quantity.value, options);
  if (!digits) return;
  const vocabulary = getVocabulary(quantity.info, options);
  const number = writeDigits(digits, quantity.value < 0, vocabulary.locale, options);
  return withUnit(number, quantity.unitInfo, vocabulary, options);
}
