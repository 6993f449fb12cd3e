import { spellingKey } from "../locale/characters.js";
import type { UnitMatch } from "../locale/match-unit.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import { matchCompound, matchEverywhere, quantitiesFor, readCompound } from "./compound.js";
import { EVERYDAY, unlikelihood } from "./likelihood.js";
import type { Scanner } from "./scanner.js";
import { suggestUnits } from "./suggest.js";

/** The quantity that a spelling most likely belongs to, if that is not the field's. */
export function findOwner(
  scanner: Scanner,
  key: string,
  among?: string[],
): [QuantityInfo, UnitMatch] | undefined {
  const owners = matchEverywhere(scanner, key, among).filter(
    ([info]) => info.name !== scanner.info.name,
  );
  return owners.sort((a, b) => unlikelihood(...a) - unlikelihood(...b))[0];
}

export function refuseQuantity(
  scanner: Scanner,
  owner: QuantityInfo,
  start: number,
  end: number,
): never {
  const name = (info: QuantityInfo) =>
    scanner.options.translations?.quantities?.[info.name] ??
    info.displayName.replace(/./, (first) => first.toLowerCase());
  scanner.refuse("wrong-quantity", "wrongQuantity", start, end, {
    found: name(owner),
    needed: name(scanner.info),
  });
}

/** Says why a phrase is no unit of the field's quantity. */
export function explain(
  scanner: Scanner,
  start: number,
  end: number,
  touchesNumber: boolean,
): never {
  // A probe needs no reason, and a plain number has no unit to suggest.
  if (scanner.isProbe || !scanner.info.units.some((unit) => unit.symbol)) {
    scanner.refuse("unknown-unit", "unexpected", start, end);
  }
  const phrase = scanner.text.slice(start, end);
  const key = spellingKey(phrase);
  const near = suggestUnits(key, scanner.vocabulary, scanner.allowed);
  // The "l" on the way to "lb" is not worth the pause of expanding the whole catalog.
  const isHalfTyped = near.some(
    (unit) => unit.symbol.startsWith(key) || unit.plural.startsWith(key),
  );
  const [owner, match] =
    findOwner(scanner, key, isHalfTyped && key === key.toLowerCase() ? EVERYDAY : undefined) ?? [];
  // A far-fetched unit of another quantity is less likely than a slip in one of this.
  // So is the "k" of "kg" for a kip.
  const isPlausible = match?.units.some((unit) =>
    key[1]
      ? match.kind === "exact" || unit.common
      : unit.symbol.toLowerCase() === key.toLowerCase(),
  );
  if (owner && (isPlausible === true || !near.length)) refuseQuantity(scanner, owner, start, end);
  if (touchesNumber) scanner.refuse("syntax", "parts", start, end);

  const products = readCompound(scanner, phrase).filter((product) => !product.cost);
  const fitting =
    products[0] && quantitiesFor(scanner).find((info) => matchCompound(products, info, phrase));
  if (fitting) refuseQuantity(scanner, fitting, start, end);
  const units = scanner.list(near, "long");
  if (near.length) scanner.refuse("unknown-unit", "misspelledUnit", start, end, { units }, near);
  return scanner.refuse("unknown-unit", "unknownUnit", start, end);
}
