import type { QuantityRef, UnitOf } from "../model/names.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import type { QuantityOf } from "../registry/convert.js";
import { resolveQuantity } from "../registry/registry.js";
import { readPlain } from "./plain.js";
import { readText } from "./read.js";
import { attempt, Scanner } from "./scanner.js";
import type { ParseOptions, ParseResult, ParseUnitResult } from "./types.js";
import { readUnitAlone } from "./unit.js";

/** Reads text as people type it: `"1,5 kg"`, `"5' 3 1/2\""`, `"12 in + 3 cm"`. Bad text never throws. */
export function parseQuantity<Q extends QuantityRef<Added>, Added extends QuantityInfo = never>(
  kind: Q,
  text: string,
  options?: ParseOptions<UnitOf<Q, Added>, Added>,
): ParseResult<QuantityOf<Q, Added>> {
  const info = resolveQuantity(kind, options);
  const plain = readPlain(info, text, options);
  if (plain) return { ok: true, quantity: plain as QuantityOf<Q, Added> };
  const result = readText(info, text, options);
  return result.ok ? { ok: true, quantity: result.quantity as QuantityOf<Q, Added> } : result;
}

/** Reads a unit alone, such as `"cm"` or `"square feet"`. Only a unit with a name is accepted. */
export function parseUnit<Q extends QuantityRef<Added>, Added extends QuantityInfo = never>(
  kind: Q,
  text: string,
  options?: ParseOptions<UnitOf<Q, Added>, Added>,
): ParseUnitResult<UnitOf<Q, Added>> {
  return attempt(new Scanner(resolveQuantity(kind, options), text, options), (scanner) => ({
    ok: true,
    unit: readUnitAlone(scanner).unit.name as UnitOf<Q, Added>,
  }));
}
