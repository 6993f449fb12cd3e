"use client";

import type { ReactElement, ReactNode } from "react";
import type { UnitPreferences } from "../../core/preferences/preferences.js";
import { PreferencesContext } from "../../hooks/preferences/context.js";
import { localStorageStore } from "../../hooks/preferences/local-storage-store.js";
import type { UnitPreferencesStore } from "../../hooks/preferences/store.js";
import { useStoredPreferences } from "../../hooks/preferences/use-stored-preferences.js";
import { QuantityProvider } from "../quantity-provider.js";

/** The props of `UnitPreferencesProvider`. */
export interface UnitPreferencesProviderProps {
  /** Where the person's preferences are kept. Default: `localStorageStore()`. */
  store?: UnitPreferencesStore;
  /** What the server rendered with, shown until the store has loaded. `null` means none saved. */
  initialPreferences?: UnitPreferences | null;
  children?: ReactNode;
}

/** Loads and saves one person's units through React Query, and applies them to everything below. */
export function UnitPreferencesProvider({
  store = localStorageStore(),
  initialPreferences,
  children,
}: UnitPreferencesProviderProps): ReactElement {
  const state = useStoredPreferences(store, initialPreferences);
  return (
    <PreferencesContext.Provider value={state}>
      <QuantityProvider preferences={state.preferences}>{children}</QuantityProvider>
    </PreferencesContext.Provider>
  );
}
