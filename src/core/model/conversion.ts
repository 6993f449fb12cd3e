import { linearMap, toFiniteNumber, type Converter, type exactMap } from "../math/linear-map.js";
import { Rational } from "../math/rational.js";
import { remember } from "../math/remember.js";
import { convertExact, type UnitInfo } from "./unit-info.js";

/**
 * Gives the correctly rounded conversion between two units of a quantity, prepared once. `map`
 * takes the values that one division cannot.
 */
export function conversionsBy(map: typeof exactMap): (from: UnitInfo, to: UnitInfo) => Converter {
  const prepared = new WeakMap<UnitInfo, Converter[]>();

  function prepare(from: UnitInfo, to: UnitInfo): Converter {
    if (from.reciprocal || to.reciprocal) {
      return (value) => toFiniteNumber(convertExact(Rational.from(value), from, to));
    }
    const factor = from.scale.dividedBy(to.scale);
    const offset = from.offset.subtract(to.offset).dividedBy(to.scale);
    return linearMap(factor, offset, map(factor, offset));
  }

  return (from, to) => (remember(prepared, from, () => [])[to.index] ??= prepare(from, to));
}
