/** A change says what the person did, so that it can be replayed on whatever turns out to be stored. */
import { fail, show } from "../math/error.js";
import { isUnitOf, partsOf } from "../model/mixed-unit.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { isDigitCount, isSystem, MAX_SIGNIFICANT_DIGITS, type Stored } from "./stored.js";

export type Change =
  | { readonly type: "unit"; readonly key: string; readonly value: string | undefined }
  | { readonly type: "system" | "significantDigits"; readonly value: unknown }
  | { readonly type: "reset"; readonly known: readonly QuantityInfo[] };

export const entryKey = (quantity: string, usage?: string): string =>
  usage ? `${quantity}/${usage}` : quantity;

export function unitChange(info: QuantityInfo, unit?: string | null, usage?: string): Change {
  if (unit != null) partsOf(info, unit);
  if (usage != null && typeof usage !== "string")
    fail("invalid-option", `A usage is a name like "person-height", not ${show(usage)}.`);
  return { type: "unit", key: entryKey(info.name, usage), value: unit ?? undefined };
}

export function systemChange(system: unknown): Change {
  if (system != null && !isSystem(system))
    fail("invalid-option", `A system is "metric", "us" or "uk", not ${show(system)}.`);
  return { type: "system", value: system ?? undefined };
}

export function digitsChange(digits: unknown): Change {
  if (digits != null && !isDigitCount(digits)) {
    fail(
      "invalid-option",
      `Significant digits are a whole number from 1 to ${MAX_SIGNIFICANT_DIGITS}, not ${show(digits)}.`,
    );
  }
  return { type: "significantDigits", value: digits ?? undefined };
}

const defined = <T extends object>(fields: T) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function withUnits(stored: Stored, entries: Record<string, unknown>): Stored {
  const units = defined(entries);
  return defined({ ...stored, units: Object.keys(units).length ? units : undefined });
}

/** A reset leaves what this app does not understand: it belongs to another app or version. */
function reset(stored: Stored, known: readonly QuantityInfo[]): Stored {
  const { system, significantDigits, units = {}, ...rest } = stored;
  const foreign = Object.entries(units).filter(([key, unit]) => {
    const [quantity] = key.split("/");
    return !known.some(
      (info) => info.name === quantity && typeof unit === "string" && isUnitOf(info, unit),
    );
  });
  return withUnits(rest, Object.fromEntries(foreign));
}

function apply(stored: Stored, change: Change): Stored {
  switch (change.type) {
    case "unit":
      return withUnits(stored, { ...stored.units, [change.key]: change.value });
    case "reset":
      return reset(stored, change.known);
    default:
      return defined({ ...stored, [change.type]: change.value });
  }
}

/** Replays changes in order. Replaying them twice gives the same result. */
export const applyChanges = (stored: Stored, changes: readonly Change[]): Stored =>
  changes.reduce(apply, stored);

export const includesReset = (changes: readonly Change[]): boolean =>
  changes.some((change) => change.type === "reset");
