import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/zh.js";
import { quantities } from "./quantities/zh.js";
import { units } from "./units/zh.js";

/** The Simplified Chinese language pack. Pass it as `translations`. */
const zh: Translations = { messages, quantities, units };

export default zh;
