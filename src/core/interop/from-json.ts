import { fail, show } from "../math/error.js";
import type { QuantityName } from "../model/names.js";
import type { Quantity, QuantityJSON } from "../model/quantity.js";
import { resolveQuantity, type RegistryOption } from "../registry/registry.js";
import { readFormat1 } from "./json.js";

/** Reads a quantity from its JSON form, parsed or as text. Throws a `QuantityError` for bad data. */
export function fromJSON<Name extends QuantityName>(
  json: QuantityJSON<Name>,
  options?: RegistryOption,
): Quantity<Name>;
export function fromJSON(json: unknown, options?: RegistryOption): Quantity;
export function fromJSON(json: unknown, options?: RegistryOption): Quantity {
  let data = json;
  try {
    if (typeof json === "string") data = JSON.parse(json);
  } catch {
    fail("invalid-json", `${show(json)} is not JSON.`);
  }
  if (
    typeof data !== "object" ||
    !data ||
    !("quantity" in data) ||
    typeof data.quantity !== "string"
  ) {
    fail("invalid-json", 'Expected an object like {"quantity":"Mass","value":2.5,"unit":"Pound"}.');
  }
  return readFormat1(resolveQuantity(data.quantity, options), data);
}
