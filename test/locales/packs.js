import ar from "react-quantities/locales/ar";
import de from "react-quantities/locales/de";
import es from "react-quantities/locales/es";
import fr from "react-quantities/locales/fr";
import ja from "react-quantities/locales/ja";
import pt from "react-quantities/locales/pt";
import ru from "react-quantities/locales/ru";
import zh from "react-quantities/locales/zh";

export const packs = { ar, de, es, fr, ja, pt, ru, zh };

/** The options of an app that uses the pack of a locale's language. */
export const optionsFor = (locale) => ({
  locale,
  translations: packs[new Intl.Locale(locale).language],
});
