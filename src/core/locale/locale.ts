import { fail, show } from "../math/error.js";
import { remember } from "../math/remember.js";
import { foldCharacter } from "./characters.js";

/** What reading and writing need to know of a locale. All of it comes from the platform's `Intl`. */
export interface Locale {
  /** The tag for `Intl`, with a fallback that keeps an unknown one off the machine's locale. */
  readonly tags: string[];
  readonly language: string;
  readonly region: string;
  /** The marks that go with Latin digits, which decide what "1,500" is. */
  readonly latinDecimal: string;
  readonly latinGroup: string;
  readonly decimal: string;
  /** The minus sign, with any direction mark before it. */
  readonly minus: string;
  /** The digits from zero to nine, unless they are Latin. */
  readonly digits: readonly string[] | undefined;
  readonly integers: Intl.NumberFormat;
  readonly plurals: Intl.PluralRules;
  /** The plural category that names a unit in a list: "meters". */
  readonly several: Intl.LDMLPluralRule;
  /** The word for "and". */
  readonly and: string;
}

/** A server may be handed any tag by its visitors, so the cache has a bound. */
const MAX_CACHED = 100;
const cache = /* @__PURE__ */ new Map<string, Locale>();

function load(tag: string): Locale {
  let full: Intl.Locale;
  try {
    full = new Intl.Locale(tag).maximize();
  } catch {
    fail("invalid-option", `${show(tag)} is not a locale like "en-US".`);
  }
  const tags = [tag, "en-US"];
  const plurals = new Intl.PluralRules(tags);
  const latin = new Intl.NumberFormat(tags, { numberingSystem: "latn" }).formatToParts(1234567.5);
  // Groups of other than three last digits could not be read back.
  const integers = new Intl.NumberFormat(
    tags,
    latin.at(-3)?.value === "567" ? {} : { useGrouping: false },
  );
  const own = integers.formatToParts(-1234567.5);
  const find = (parts: typeof own, type: string) =>
    parts.find((part) => part.type === type)?.value ?? "";
  const digits = Array.from({ length: 10 }, (_, digit) => integers.format(digit));
  const sign = own.slice(
    0,
    own.findIndex((part) => part.type === "integer"),
  );
  return {
    tags,
    language: full.language,
    region: full.region ?? "",
    latinDecimal: find(latin, "decimal"),
    latinGroup: foldCharacter(find(latin, "group")),
    decimal: find(own, "decimal"),
    minus: sign.map((part) => part.value).join(""),
    digits: digits[0] === "0" ? undefined : digits,
    integers,
    plurals,
    // The form for a few is a case that needs its number, as Russian "3 метра" does.
    several: plurals.select(3) === "few" ? "one" : plurals.select(3),
    and: new Intl.ListFormat(tags).format(["1", "2"]).replace(/[12\s]/g, ""),
  };
}

/** The data of a locale. The default is en-US, never the machine's. */
export function getLocale(tag = "en-US"): Locale {
  return remember(cache, tag, () => {
    if (cache.size >= MAX_CACHED) cache.clear();
    return load(tag);
  });
}
