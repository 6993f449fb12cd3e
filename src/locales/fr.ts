import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/fr.js";
import { quantities } from "./quantities/fr.js";
import { units } from "./units/fr.js";

/** The French language pack. Pass it as `translations`. */
const fr: Translations = { messages, quantities, units };

export default fr;
