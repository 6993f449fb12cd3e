import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/ru.js";
import { quantities } from "./quantities/ru.js";
import { units } from "./units/ru.js";

/** The Russian language pack. Pass it as `translations`. */
const ru: Translations = { messages, quantities, units };

export default ru;
