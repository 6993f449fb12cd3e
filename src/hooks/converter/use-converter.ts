"use client";

import { converterMessages } from "../../core/locale/messages/converter.js";
import { translate } from "../../core/locale/translations.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import type { Quantity } from "../../core/model/quantity.js";
import { readText } from "../../core/parse/read.js";
import { knownQuantities, resolveQuantity } from "../../core/registry/registry.js";
import { hasFormIn } from "../../core/schema/limits.js";
import { useEnvironment, type Environment } from "../context.js";
import type { UseQuantityResult } from "../field/types.js";
import { useField } from "../use-quantity.js";
import { convertsExactly } from "./exactness.js";
import { factorsOf } from "./factor.js";
import { rowsOf } from "./rows.js";
import { readState, writeState, type Conversion } from "./state.js";
import type { UseConverterOptions, UseConverterResult } from "./types.js";
import { useConversion } from "./use-conversion.js";
import { useQuery } from "./use-query.js";

function useSide(
  side: "from" | "to",
  conversion: Conversion,
  change: (change: Partial<Conversion>) => void,
  { locale, translations, registry }: Environment,
): UseQuantityResult<Quantity> {
  const field = useField(conversion.info, {
    locale,
    translations,
    registry,
    value: conversion.value,
    unit: conversion[side],
    onChange: (value) => change({ value: value as Quantity | null }),
    onUnitChange: (unit) => change({ [side]: unit }),
  }) as UseQuantityResult<Quantity>;
  const key = side === "from" ? "converterFromUnit" : "converterToUnit";
  const label = translate(converterMessages, translations, key);
  return { ...field, unitSelectProps: { ...field.unitSelectProps, "aria-label": label } };
}

/** Whether the very text in a field, read back, is the value. */
function showsExactly(
  { text, unit }: UseQuantityResult<Quantity>,
  value: Quantity,
  environment: Environment,
): boolean {
  const read = readText(value.info, text, { ...environment, defaultUnit: unit });
  return read.ok && read.quantity.equals(value) && convertsExactly(value, unit);
}

/** All the behavior of `ConverterPanel`, for your own markup. */
export function useConverter<Added extends QuantityInfo = never>(
  options: UseConverterOptions<Added> = {},
): UseConverterResult {
  const environment = useEnvironment(options);
  const quantities = options.quantities
    ? [...new Set(options.quantities.map((each) => resolveQuantity(each, environment)))]
    : knownQuantities(environment);
  const [conversion, change] = useConversion(options, quantities, environment);
  const { info, value } = conversion;

  const from = useSide("from", conversion, change, environment);
  const to = useSide("to", conversion, change, environment);
  const query = useQuery(info, quantities, environment, change);
  const sides = [from, to];
  const hasResult = value && sides.every(({ unit, error }) => !error && hasFormIn(value, unit));

  return {
    state: writeState(conversion),
    info,
    quantities,
    value,
    from,
    to,
    isExact: hasResult ? sides.every((side) => showsExactly(side, value, environment)) : null,
    factors: factorsOf(conversion, environment),
    rows: rowsOf(conversion, environment),
    query,
    setQuantity(quantity) {
      if (quantity !== info.name && quantities.some((each) => each.name === quantity))
        change(readState({ quantity }, quantities, info, environment));
    },
    swap: () => change({ from: conversion.to, to: conversion.from }),
  };
}
