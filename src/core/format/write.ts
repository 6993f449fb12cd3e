import type { ByteConvention } from "../locale/bytes.js";
import type { LanguageOptions } from "../locale/translations.js";
import { unitPattern, type UnitDisplay } from "../locale/unit-names.js";
import { getVocabulary, type Vocabulary } from "../locale/vocabulary.js";
import { Rational, tenTo } from "../math/rational.js";
import type { Quantity } from "../model/quantity.js";
import { convertExact, type UnitInfo } from "../model/unit-info.js";
import { categoryOf, writeNumber, type NumberOptions, type WrittenNumber } from "./number.js";
import { MAX_WHOLE_DIGITS, round } from "./round.js";

export interface WriteOptions extends NumberOptions, LanguageOptions {
  /** `"short"` writes 5 ft, `"narrow"` 5′ and `"long"` 5 feet. Default `"short"`. */
  unitDisplay?: UnitDisplay;
  /** How byte sizes are counted and named. Default `"si"`. */
  byteConvention?: ByteConvention;
}

/** The value in a unit, rounded as it will be written. */
export const roundIn = (
  quantity: Quantity,
  unit: UnitInfo,
  options: NumberOptions,
  isConverted = unit.name !== quantity.unit,
): Rational => round(convertExact(quantity.exact, quantity.unitInfo, unit), options, isConverted);

/** The number alone that a quantity comes to in a unit. */
export function writeAmount(
  quantity: Quantity,
  unit: UnitInfo,
  { locale }: Vocabulary,
  options: NumberOptions,
): WrittenNumber {
  return writeNumber(roundIn(quantity, unit, options), locale, options);
}

/** A written number with its unit. Among several parts, each unit has to follow its number. */
export function withUnit(
  number: WrittenNumber,
  unit: UnitInfo,
  vocabulary: Vocabulary,
  options: WriteOptions,
  isPart = false,
): string {
  const category = () => categoryOf(number, vocabulary.locale);
  const pattern = unitPattern(
    vocabulary,
    unit,
    options.unitDisplay ?? "short",
    category,
    options.byteConvention,
  );
  if (pattern.startsWith("{0}")) return number.text + pattern.slice(3);
  return isPart ? `${number.text} ${unit.symbol}` : pattern.replace("{0}", number.text);
}

/** Writes a quantity in one unit or several. It rounds once and then splits, so never "5 ft 12 in". */
export function writeQuantity(
  quantity: Quantity,
  units: readonly [UnitInfo, ...UnitInfo[]],
  options: WriteOptions,
): string {
  const vocabulary = getVocabulary(quantity.info, options);
  const { locale } = vocabulary;
  const smallest = units[units.length - 1] as UnitInfo;
  if (units.length === 1)
    return withUnit(
      writeAmount(quantity, smallest, vocabulary, options),
      smallest,
      vocabulary,
      options,
    );

  const total = roundIn(
    quantity,
    smallest,
    options,
    !units.some((unit) => unit.name === quantity.unit),
  );
  let rest = total.abs();
  // Split up, a number that needs an exponent would grow hundreds of digits.
  if (rest.compare(tenTo(MAX_WHOLE_DIGITS)) >= 0)
    return writeQuantity(quantity, [units[0]], options);
  const parts: string[] = [];
  for (const unit of units) {
    const size = unit.scale.dividedBy(smallest.scale).numerator;
    const isLast = unit === smallest;
    const amount = isLast ? rest : new Rational(rest.numerator / (rest.denominator * size));
    rest = rest.subtract(amount.times(size));
    if (!amount.sign && !parts.length && !isLast) continue;
    const number = writeNumber(
      amount,
      locale,
      isLast ? options : { useGrouping: options.useGrouping },
    );
    parts.push(withUnit(number, unit, vocabulary, options, true));
  }
  return (total.sign < 0 ? locale.minus : "") + parts.join(" ");
}
