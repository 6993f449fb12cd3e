import type { converterMessages } from "./converter.js";
import type { settingsMessages } from "./settings.js";
import type { deviceMessages, schemaMessages } from "./device.js";
import type { fieldMessages } from "./field.js";
import type { parseMessages } from "./parse.js";

/** Every message that a pack can translate. Each part keeps its English apart, for small bundles. */
export type Messages = typeof parseMessages &
  typeof fieldMessages &
  typeof converterMessages &
  typeof settingsMessages &
  typeof schemaMessages &
  typeof deviceMessages;
