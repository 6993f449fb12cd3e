"use client";

import { choicesFor, chooseUnit } from "../core/format/best-unit.js";
import { formatQuantity } from "../core/format/format-quantity.js";
import type { WriteOptions } from "../core/format/write.js";
import { fromJSON } from "../core/interop/from-json.js";
import type { LanguageOptions } from "../core/locale/translations.js";
import { QuantityError } from "../core/math/error.js";
import { partsOf } from "../core/model/mixed-unit.js";
import type { QuantityInfo } from "../core/model/quantity-info.js";
import { Quantity } from "../core/model/quantity.js";
import { resolveQuantity, type RegistryOption } from "../core/registry/registry.js";
import { toQuantity } from "../core/schema/given.js";
import { useEnvironment, type Environment } from "./context.js";
import { chooseUnits } from "./unit-choice.js";

interface TextOptions extends LanguageOptions, RegistryOption {
  value: unknown;
  quantity?: string | QuantityInfo;
  valueUnit?: string;
  unit?: string;
  usage?: string;
  format?: WriteOptions;
}

function readValue({ value, quantity, valueUnit }: TextOptions, environment: Environment) {
  if (value === null || value === undefined || value === "") return null;
  if (typeof value === "number" && !Number.isFinite(value)) return null;
  if (quantity) return toQuantity(value, resolveQuantity(quantity, environment), valueUnit);
  if (!(value instanceof Quantity)) return fromJSON(value, environment);
  return toQuantity(value, resolveQuantity((value as Quantity).info, environment));
}

/** Whether a format says how many digits to write. */
export const hasDigits = (format: object = {}): boolean =>
  Object.entries(format).some(
    ([key, given]) => given !== undefined && /^fraction$|Digits$/.test(key),
  );

/** The text of `QuantityText`, or `null` where there is no value. */
export function useQuantityText(options: TextOptions): string | null {
  const environment = useEnvironment(options);
  const value = readValue(options, environment);
  if (!value) return null;

  const { info } = value;
  const { usage, format = {} } = options;
  const { locale, translations, preferences } = environment;
  const { byteConvention } = format;
  const { preferred = value.unit } = chooseUnits(info, { usage, byteConvention }, environment);
  const own = { ...format, locale, translations };
  const unit = options.unit ?? preferred;
  // The best fit is sought among the relatives of the person's unit: miles for feet.
  const fits =
    unit === "auto"
      ? choicesFor(info.from(1, partsOf(info, preferred)[0].name), { byteConvention })
      : undefined;

  const shown = fits ? [chooseUnit(value, fits).name] : unit.split("+");
  const isRounded = !hasDigits(format) && !shown.includes(value.unit);
  try {
    return formatQuantity(value, {
      ...own,
      ...(isRounded && { maximumSignificantDigits: preferences?.significantDigits }),
      unit: fits?.map((each) => each.name) ?? unit,
    });
  } catch (error) {
    // 0 km/L has no finite form in L/100 km, and is still true in its own unit.
    if (error instanceof QuantityError && error.code === "out-of-range")
      return formatQuantity(value, own);
    throw error;
  }
}
