import { converterMessages } from "../../core/locale/messages/converter.js";
import {
  translate,
  type MessageValues,
  type Translations,
} from "../../core/locale/translations.js";

/** One of the converter's messages, in the user's language. */
export type Say = (key: keyof typeof converterMessages, values?: MessageValues) => string;

export const wordsIn =
  (translations: Translations | undefined): Say =>
  (key, values) =>
    translate(converterMessages, translations, key, values);
