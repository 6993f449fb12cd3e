"use client";

import type { QuantityRef } from "../../core/model/names.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import { resolveQuantity } from "../../core/registry/registry.js";
import { useEnvironment } from "../context.js";
import type { ShownUnit } from "../field/types.js";
import { chooseUnits } from "../unit-choice.js";

/** The unit that an empty field would show this person. It may be mixed, such as `"Foot+Inch"`. */
export function usePreferredUnit<Q extends QuantityRef>(
  quantity: Q,
  usage?: string,
): ShownUnit<Q, never> {
  const environment = useEnvironment();
  const info: QuantityInfo = resolveQuantity(quantity, environment);
  const { preferred, fallback } = chooseUnits(info, { usage }, environment);
  return (preferred ?? fallback) as ShownUnit<Q, never>;
}
