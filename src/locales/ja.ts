import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/ja.js";
import { quantities } from "./quantities/ja.js";
import { units } from "./units/ja.js";

/** The Japanese language pack. Pass it as `translations`. */
const ja: Translations = { messages, quantities, units };

export default ja;
