import { checkDigits } from "../../core/format/round.js";
import type { WriteOptions } from "../../core/format/write.js";
import { readFormat1 } from "../../core/interop/json.js";
import { fail, show } from "../../core/math/error.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import { expectKind, Quantity } from "../../core/model/quantity.js";
import { readText } from "../../core/parse/read.js";
import { resolveQuantity } from "../../core/registry/registry.js";
import type { Environment } from "../context.js";
import { chooseUnits, type UnitChoice } from "../unit-choice.js";
import type { UseQuantityOptions } from "./types.js";

export type FieldOptions = UseQuantityOptions<string, string | undefined, QuantityInfo>;

/** A field's props and context, checked and resolved. Transitions read nothing else. */
export interface Settings extends UnitChoice {
  readonly info: QuantityInfo;
  readonly options: FieldOptions;
  readonly environment: Environment;
  readonly format: WriteOptions;
  readonly min: Quantity | undefined;
  readonly max: Quantity | undefined;
  /** A number counts in the unit shown. */
  readonly step: Quantity | number;
}

/** The name of the quantity that a value from outside claims to be. */
export const kindOf = (given: unknown): unknown =>
  given instanceof Quantity
    ? (given as Quantity).info.name
    : (Object(given) as { quantity?: unknown }).quantity;

/** A value from outside as a quantity of the field's own `info`. */
export function toQuantity(
  given: unknown,
  info: QuantityInfo,
  valueUnit?: string,
): Quantity | null {
  // Form libraries use all four for "no value yet".
  if (given === null || given === undefined || given === "" || Number.isNaN(given)) return null;
  if (typeof given === "number" && valueUnit) return info.from(given, valueUnit);
  if (given instanceof Quantity) {
    const value = expectKind(given, info);
    if (value.info === info) return value;
    const unit = info.table.byName.has(value.unit) ? value.unit : info.baseUnit;
    return info.from(value.to(unit).exact, unit);
  }
  if (kindOf(given) === info.name) return readFormat1(info, given);
  return fail(
    typeof given === "object" ? "wrong-quantity" : "invalid-value",
    `Expected a quantity of ${info.name}, its JSON form, or a number with valueUnit, not ${show(kindOf(given) ?? given)}.`,
  );
}

/** A developer's text is always en-US, so that a limit does not move with the user's locale. */
function toLimit(
  given: unknown,
  info: QuantityInfo,
  { valueUnit, format }: FieldOptions,
  { registry }: Environment,
) {
  if (typeof given !== "string" || !given) return toQuantity(given, info, valueUnit) ?? undefined;
  const result = readText(info, given, { registry, byteConvention: format?.byteConvention });
  if (result.ok) return result.quantity;
  return fail(
    "invalid-option",
    `Cannot read the limit or step ${show(given)}. ${result.error.message}`,
  );
}

export function resolveSettings(
  quantity: string | QuantityInfo,
  options: FieldOptions,
  environment: Environment,
): Settings {
  const info = resolveQuantity(quantity, environment);
  const { unit, valueUnit, step = 1, format = {} } = options;
  if (unit !== undefined) partsOf(info, unit);
  if (valueUnit !== undefined) info.getUnit(valueUnit);
  checkDigits(format);

  // A step of "1 °F" is a difference, and no temperature.
  const stepInfo = info.definition.difference ?? info;
  const stepUnit =
    valueUnit && options.step !== undefined && stepInfo.table.byName.has(valueUnit)
      ? valueUnit
      : undefined;
  const amount =
    typeof step === "number" && !stepUnit ? step : toLimit(step, stepInfo, options, environment);
  if (!((typeof amount === "object" ? amount.value : (amount ?? 0)) > 0))
    fail("invalid-option", "`step` must be more than zero.");

  return {
    ...chooseUnits(info, { ...options, byteConvention: format.byteConvention }, environment),
    info,
    options,
    environment,
    // Deleting one digit of "1,500" would leave "1,50", which is one and a half.
    format: {
      useGrouping: false,
      ...format,
      locale: environment.locale,
      translations: environment.translations,
    },
    min: toLimit(options.min, info, options, environment),
    max: toLimit(options.max, info, options, environment),
    step: amount ?? 1,
  };
}
