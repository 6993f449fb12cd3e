import { writeAmount, writeQuantity } from "../../core/format/write.js";
import { getVocabulary } from "../../core/locale/vocabulary.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import { hasFormIn } from "../../core/schema/limits.js";
import type { Environment } from "../context.js";
import { formatIn } from "../format-in.js";
import { chooseUnits, describeUnit } from "../unit-choice.js";
import { isWrittenExactly } from "./exactness.js";
import type { Conversion } from "./state.js";
import type { ConverterRow } from "./types.js";

/** The value in every unit of its quantity. */
export function rowsOf({ info, value }: Conversion, environment: Environment): ConverterRow[] {
  const vocabulary = getVocabulary(info, environment);
  return chooseUnits(info, {}, environment).offered.map((unit) => {
    const option = describeUnit(info, unit, environment);
    if (!value || !hasFormIn(value, unit))
      return { ...option, text: null, plainText: null, isExact: false };
    const parts = partsOf(info, unit);
    const format = formatIn(value, unit, environment);
    const write = (useGrouping: boolean) =>
      parts.length > 1
        ? writeQuantity(value, parts, { ...format, useGrouping })
        : writeAmount(value, parts[0], vocabulary, { ...format, useGrouping }).text;
    return {
      ...option,
      text: write(true),
      plainText: write(false),
      isExact: isWrittenExactly(value, unit, format),
    };
  });
}
