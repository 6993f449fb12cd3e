export type { UnitPreferencesError } from "../../core/preferences/error.js";
export { httpStore } from "../../hooks/preferences/http-store.js";
export { localStorageStore } from "../../hooks/preferences/local-storage-store.js";
export type { UnitPreferencesStore } from "../../hooks/preferences/store.js";
export { usePreferredUnit } from "../../hooks/preferences/use-preferred-unit.js";
export {
  useUnitPreferences,
  type UseUnitPreferencesResult,
} from "../../hooks/preferences/use-unit-preferences.js";
export {
  UnitPreferencesProvider,
  type UnitPreferencesProviderProps,
} from "./unit-preferences-provider.js";
export { UnitSettings, type UnitSettingsProps } from "./unit-settings.js";
