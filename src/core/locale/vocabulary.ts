import { remember } from "../math/remember.js";
import type { QuantityInfo } from "../model/quantity-info.js";
import type { UnitInfo } from "../model/unit-info.js";
import { spellingKey } from "./characters.js";
import { intlNames } from "./intl-names.js";
import { getLocale, type Locale } from "./locale.js";
import type { LanguageOptions, PluralNames, UnitNames } from "./translations.js";

/** Every spelling of one quantity's units in one language. English is always among them. */
export interface Vocabulary {
  readonly info: QuantityInfo;
  readonly locale: Locale;
  /** Units by `spellingKey`. */
  readonly exact: ReadonlyMap<string, readonly UnitInfo[]>;
  /** By lower-case key, the entries of `exact` that differ only in letter case. */
  readonly loose: ReadonlyMap<string, readonly (readonly UnitInfo[])[]>;
  /** By the unit's index, its local names: the translations' first, then the platform's. */
  readonly names: readonly (readonly UnitNames[])[];
  /** By the unit's index and the display, the patterns that `unitPattern` has chosen so far. */
  readonly patterns: Partial<Record<string, PluralNames>>[];
}

const cache = /* @__PURE__ */ new WeakMap<object, WeakMap<object, WeakMap<object, Vocabulary>>>();

/** The text of a pattern with no number. "@" keeps the number's place where words precede it. */
export const spellingOf = (pattern: string): string =>
  pattern
    .replace(/^\{0\}/, "")
    .replace("{0}", "@")
    .trim();

const formsOf = (names: PluralNames = {}) =>
  typeof names === "string" ? [names] : Object.values(names);

const spellingsIn = (names: UnitNames = {}) =>
  [...formsOf(names.short), ...formsOf(names.long), ...(names.aliases ?? [])].map(spellingOf);

function build(
  info: QuantityInfo,
  locale: Locale,
  translated: Record<string, UnitNames>,
): Vocabulary {
  const exact = new Map<string, UnitInfo[]>();
  const loose = new Map<string, UnitInfo[][]>();
  function add(unit: UnitInfo, spellings: readonly string[]) {
    for (const key of spellings.map(spellingKey)) {
      // A spelling may be typed with no spaces, and with "u" for "µ".
      for (const spaced of [key, key.replaceAll("μ", "u")]) {
        for (const form of [spaced, spaced.replaceAll(" ", "")]) {
          let units = exact.get(form);
          if (!units) {
            exact.set(form, (units = []));
            const lower = form.toLowerCase();
            loose.set(lower, [...(loose.get(lower) ?? []), units]);
          }
          if (!units.includes(unit)) units.push(unit);
        }
      }
    }
  }

  const names = info.units.map((unit) => {
    const own = translated[`${info.name}.${unit.name}`];
    const platform = intlNames(unit.name, locale);
    add(unit, [unit.symbol, unit.singular, unit.plural, ...unit.aliases]);
    add(unit, [...spellingsIn(own), ...spellingsIn(platform)]);
    // German nouns are typed without their capitals too, and "grad" is then not just the gradian.
    add(
      unit,
      spellingsIn({ long: platform?.long }).map((name) => name.toLowerCase()),
    );
    // A temperature may be in plain "degrees", in any language.
    if (unit.aliases.includes("°")) add(unit, spellingsIn(intlNames("Degree", locale)));
    // Outside the US, "500 gr" on a packet is far more often grams than grains.
    if (unit.name === "Gram" && locale.region !== "US") add(unit, ["gr", "grs"]);
    // The platform knows only the US gallon and fluid ounce, and mostly calls them just that.
    const twin = platform && info.table.byName.get(unit.name.replace(/^Us/, "Imperial"));
    if (twin && !(own && translated[`${info.name}.${twin.name}`])) {
      add(
        twin,
        spellingsIn(platform).filter((spelling) => !/US|am[eé]r/.test(spelling)),
      );
    }
    return [own, platform].filter((each) => each !== undefined);
  });
  for (const unit of info.units) if (!exact.has(unit.name)) add(unit, [unit.name]);
  return { info, locale, exact, loose, names, patterns: [] };
}

const NO_NAMES = {};

const newWeakMap = <Value>() => new WeakMap<object, Value>();

/** The vocabulary of a quantity, built on first use. */
export function getVocabulary(info: QuantityInfo, options?: LanguageOptions): Vocabulary {
  const locale = getLocale(options?.locale);
  const translated = options?.translations?.units ?? NO_NAMES;
  const byLocale = remember(cache, translated, newWeakMap<WeakMap<object, Vocabulary>>);
  const byInfo = remember(byLocale, locale, newWeakMap<Vocabulary>);
  return remember(byInfo, info, () => build(info, locale, translated));
}
