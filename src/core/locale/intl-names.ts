import { wordsOf } from "../model/prefixes.js";
import type { Locale } from "./locale.js";
import type { PluralNames, UnitNames } from "./translations.js";

/** Between them these reach every plural category of every language. */
const SAMPLES = [5, 1, 2, 3, 11, 100, 1e6, 0, 1.5];

let sanctioned: Set<string> | undefined;

/** The identifier that `Intl` has for a unit, if it has one. */
function intlUnit(name: string): string | undefined {
  const id = wordsOf(name)
    .replace(/degree (?=celsius|fahrenheit)|30$|365$|^us (?=gallon$)/g, "")
    .replace(/^us ounce$/, "fluid ounce")
    .replace("scandinavian mile", "mile scandinavian")
    .replaceAll(" ", "-");
  const known = (sanctioned ??= new Set(Intl.supportedValuesOf("unit")));
  const parts = id.split("-per-");
  return parts.length < 3 && parts.every((part) => known.has(part)) ? id : undefined;
}

function patterns(
  unit: string,
  unitDisplay: "short" | "long",
  { tags, plurals }: Locale,
): PluralNames {
  const format = new Intl.NumberFormat(tags, { style: "unit", unit, unitDisplay });
  const forms: Partial<Record<Intl.LDMLPluralRule, string>> = {};
  for (const sample of SAMPLES) {
    const pattern = format
      .formatToParts(sample)
      .map(({ type, value }) => (type === "unit" || type === "literal" ? value : "{0}"))
      .join("")
      .replace(/\{0\}.*\{0\}/, "{0}")
      .replace(/[\u061c\u200e\u200f]/g, "")
      .replace(/\s/g, " ");
    // Arabic says "two meters" in one word with no digit, which could not be read back.
    if (pattern.includes("{0}")) forms[plurals.select(sample)] ??= pattern;
  }
  return forms;
}

/** What the platform calls a unit. In English the catalog's own names are used. */
export function intlNames(unitName: string, locale: Locale): UnitNames | undefined {
  const unit = locale.language === "en" ? undefined : intlUnit(unitName);
  if (!unit) return;
  return { short: patterns(unit, "short", locale), long: patterns(unit, "long", locale) };
}
