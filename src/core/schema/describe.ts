import type { Field } from "./field.js";
import type { FieldDescription } from "./types.js";

/** A field's label, or else its key in words: "maxLoad" is "Max load". */
export const labelOf = (field: Field, key: string): string =>
  field.label ??
  key
    .replace(
      /([a-z\d])([A-Z])(?![A-Z])/g,
      (_, end: string, start: string) => `${end} ${start.toLowerCase()}`,
    )
    .replace(/[_-]+/g, " ")
    .replace(/./, (letter) => letter.toUpperCase());

export function describeField(field: Field, key: string): FieldDescription {
  const { info, description, usage, optional, min, max, annotations } = field;
  const describeUnit = (unit: string) => {
    const { symbol, singular, plural } = info.getUnit(unit);
    return { unit, symbol, singular, plural };
  };
  const json = JSON.stringify({
    quantity: info.name,
    displayName: info.displayName,
    ...describeUnit(field.unit),
    label: labelOf(field, key),
    description,
    usage,
    optional,
    min,
    max,
    conversions: field.conversions.map(describeUnit),
    annotations,
  });
  return JSON.parse(json) as FieldDescription;
}
