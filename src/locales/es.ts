import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/es.js";
import { quantities } from "./quantities/es.js";
import { units } from "./units/es.js";

/** The Spanish language pack. Pass it as `translations`. */
const es: Translations = { messages, quantities, units };

export default es;
