import { sameSize, type UnitInfo } from "../model/unit-info.js";
import { calledUnderConvention, type ByteConvention } from "./bytes.js";
import { spellingKey } from "./characters.js";
import { matchUnit } from "./match-unit.js";
import type { PluralNames } from "./translations.js";
import { spellingOf, type Vocabulary } from "./vocabulary.js";

/** How a unit is written: `"short"` 5 ft, `"narrow"` 5′ or `"long"` 5 feet. */
export type UnitDisplay = "short" | "narrow" | "long";

function readsBack(pattern: string, unit: UnitInfo, vocabulary: Vocabulary): boolean {
  const spelling = spellingOf(pattern);
  if (/^[\d(-]|[,:;+=]|(?<!\/|per) \d/.test(spelling)) return false;
  const match = matchUnit(spellingKey(spelling), vocabulary, {});
  return !!match?.units.every((read) => sameSize(read, unit));
}

const formOf = (names: PluralNames | undefined, category: Intl.LDMLPluralRule) =>
  typeof names === "object" ? (names[category] ?? names.other) : names;

function choosePattern(
  vocabulary: Vocabulary,
  unit: UnitInfo,
  display: UnitDisplay,
  category: Intl.LDMLPluralRule,
): string {
  const { language, region } = vocabulary.locale;
  const local = (length: "short" | "long") =>
    (vocabulary.names[unit.index] ?? []).map((names) => formOf(names[length], category));
  let english = category === "one" ? unit.singular : unit.plural;
  if (language === "en" && !/US|PH|PR/.test(region))
    english = english.replace(/(met|lit)er/g, "$1re");

  const marks = display === "narrow" && /^(Foot|Inch)$/.test(unit.name);
  const choices = [
    ...(display === "long" ? [...local("long"), language === "en" ? english : undefined] : []),
    marks ? (unit.name === "Foot" ? "′" : "″") : undefined,
    ...local("short"),
    // French counts in octets, also where the platform has no name: Mio, Eo/s.
    language === "fr" ? unit.symbol.replace(/B(?=$|\/)/, "o") : undefined,
    unit.symbol,
    english,
    ...unit.aliases,
  ];
  const patterns = choices
    .filter((name) => name !== undefined)
    .map((name) =>
      name.includes("{0}") ? name : /^[°′″%‰]?$/.test(name) ? `{0}${name}` : `{0} ${name}`,
    );
  const pattern = patterns.find((each) => readsBack(each, unit, vocabulary)) ?? `{0} ${unit.name}`;
  return display === "narrow" ? pattern.replace("{0} ", "{0}") : pattern;
}

/**
 * How to write a unit, with "{0}" for the number. It is the most local name that reads back as
 * this unit alone: German gets "US gal", because there "gal" could be either gallon.
 */
export function unitPattern(
  vocabulary: Vocabulary,
  unit: UnitInfo,
  display: UnitDisplay,
  category: () => Intl.LDMLPluralRule,
  convention?: ByteConvention,
): string {
  const { info, locale } = vocabulary;
  const called = calledUnderConvention(info, unit.name, convention);
  if (called !== unit.name) {
    return unitPattern(vocabulary, info.getUnit(called), display, category).replace("kB", "KB");
  }
  const byDisplay = (vocabulary.patterns[unit.index] ??= {});
  let patterns = byDisplay[display];
  if (!patterns) {
    const { pluralCategories } = locale.plurals.resolvedOptions();
    const forms = pluralCategories.map((each) => choosePattern(vocabulary, unit, display, each));
    // Finding a number's plural category costs more than all the rest of writing it.
    patterns = byDisplay[display] =
      new Set(forms).size > 1
        ? Object.fromEntries(forms.map((form, at) => [pluralCategories[at] as string, form]))
        : forms[0];
  }
  return (typeof patterns === "string" ? patterns : patterns?.[category()]) as string;
}

/** A unit's name with no number, for pickers and messages. */
export function unitLabel(
  vocabulary: Vocabulary,
  unit: UnitInfo,
  display: "short" | "long",
  convention?: ByteConvention,
): string {
  const pattern = unitPattern(
    vocabulary,
    unit,
    display,
    () => vocabulary.locale.several,
    convention,
  );
  // Words on both sides of the number do not join into a name.
  return display === "short" && !pattern.startsWith("{0}")
    ? unit.symbol
    : pattern.replace(/ ?\{0\} ?/, "");
}
