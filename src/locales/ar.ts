import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/ar.js";
import { quantities } from "./quantities/ar.js";
import { units } from "./units/ar.js";

/** The Arabic language pack. Pass it as `translations`. */
const ar: Translations = { messages, quantities, units };

export default ar;
