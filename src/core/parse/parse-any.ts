import type { Quantity } from "../model/quantity.js";
import { knownQuantities } from "../registry/registry.js";
import { unlikelihood } from "./likelihood.js";
import { probe } from "./probe.js";
import { readQuantity } from "./read.js";
import type { ParseOptions } from "./types.js";

/** Every reading of a text across quantities, likeliest first: `"5 m"` is meters, then minutes. */
export function parseAny(
  text: string,
  options: Omit<ParseOptions, "defaultUnit" | "units"> = {},
): Quantity[] {
  const probing = {
    ...options,
    units: undefined,
    memory: new Map<string, unknown>(),
    retryOn: ["ambiguous-unit", "missing-unit"] as const,
  };
  const readings = knownQuantities(options)
    .flatMap((info) => probe(info, text, probing, readQuantity))
    .flatMap(({ quantity, term: { match } }) => (match ? [{ quantity, match }] : []));
  // Another letter case counts only where nothing fits exactly, or where all is in capitals.
  const isCaseMeant =
    text !== text.toUpperCase() && readings.some(({ match }) => match.kind === "exact");
  return readings
    .filter(({ match }) => !isCaseMeant || match.kind !== "case")
    .sort((a, b) => unlikelihood(a.quantity.info, a.match) - unlikelihood(b.quantity.info, b.match))
    .map(({ quantity }) => quantity);
}
