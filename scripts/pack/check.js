import { isDeepStrictEqual } from "node:util";
import { refuse } from "./steps.js";

/** The fields that go into the table, and that packing spells in its own way. */
const IN_TABLE = ["units", "common", "aliases", "defaultUnit", "baseUnit"];

/** @param {import("../../src/core/model/quantity-info.js").QuantityInfo} info */
function contentsOf({ table, definition }) {
  const fields = Object.entries(definition).filter(([key]) => !IN_TABLE.includes(key));
  return { ...Object.fromEntries(fields), difference: definition.difference?.name, table };
}

/**
 * Throws unless every quantity unpacks to exactly the units, sizes and spellings of its source.
 *
 * @param {import("../../src/core/catalog/packed/format.js").PackedCatalog} packed
 * @param {import("./trace.js").Trace} trace
 */
export function checkPacked(packed, { infos, unpack }) {
  const copies = unpack(packed);
  infos.forEach((info, at) => {
    const copy = copies[at];
    if (!copy || !isDeepStrictEqual(contentsOf(copy), contentsOf(info))) {
      refuse(`${info.name}, whose packed copy differs from its source`);
    }
  });
}
