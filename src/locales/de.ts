import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/de.js";
import { quantities } from "./quantities/de.js";
import { units } from "./units/de.js";

/** The German language pack. Pass it as `translations`. */
const de: Translations = { messages, quantities, units };

export default de;
