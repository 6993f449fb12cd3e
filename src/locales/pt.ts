import type { Translations } from "../core/locale/translations.js";
import { messages } from "./messages/pt.js";
import { quantities } from "./quantities/pt.js";
import { units } from "./units/pt.js";

/** The Brazilian Portuguese language pack. Pass it as `translations`. */
const pt: Translations = { messages, quantities, units };

export default pt;
