import { checkDigits } from "../../core/format/round.js";
import type { WriteOptions } from "../../core/format/write.js";
import { fail } from "../../core/math/error.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import type { Quantity } from "../../core/model/quantity.js";
import { resolveQuantity } from "../../core/registry/registry.js";
import { toLimit } from "../../core/schema/given.js";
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
