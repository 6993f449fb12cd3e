import type { QuantityInfo } from "../model/quantity-info.js";
import type { Quantity } from "../model/quantity.js";
import { knownQuantities } from "../registry/registry.js";
import { unlikelihood } from "./likelihood.js";
import { readQuantity, type Reading } from "./read.js";
import { attempt, Scanner } from "./scanner.js";
import type { ParseOptions } from "./types.js";

/** The readings of a text in one quantity: one for each unit that an ambiguous spelling could be. */
function readingsIn(
  info: QuantityInfo,
  text: string,
  options: ParseOptions,
  memory: Map<string, unknown>,
): Reading[] {
  const probe = (defaultUnit?: string) => {
    const scanner = new Scanner(info, text, { ...options, defaultUnit, units: undefined });
    scanner.isProbe = true;
    scanner.memory = memory;
    return attempt(scanner, readQuantity);
  };
  const result = probe();
  const isAmbiguous =
    !result.ok && (result.error.code === "ambiguous-unit" || result.error.code === "missing-unit");
  const results = isAmbiguous ? result.error.candidates.map(probe) : [result];
  return results.filter((each) => each.ok);
}

/** Every reading of a text across quantities, likeliest first: `"5 m"` is meters, then minutes. */
export function parseAny(
  text: string,
  options: Omit<ParseOptions, "defaultUnit" | "units"> = {},
): Quantity[] {
  const memory = new Map<string, unknown>();
  const readings = knownQuantities(options)
    .flatMap((info) => readingsIn(info, text, options, memory))
    .flatMap(({ quantity, term: { match } }) => (match ? [{ quantity, match }] : []));
  // Another letter case counts only where nothing fits exactly, or where all is in capitals.
  const isCaseMeant =
    text !== text.toUpperCase() && readings.some(({ match }) => match.kind === "exact");
  return readings
    .filter(({ match }) => !isCaseMeant || match.kind !== "case")
    .sort((a, b) => unlikelihood(a.quantity.info, a.match) - unlikelihood(b.quantity.info, b.match))
    .map(({ quantity }) => quantity);
}
