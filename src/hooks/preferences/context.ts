"use client";

import { createContext, useContext } from "react";
import { fail } from "../../core/math/error.js";
import type { Change } from "../../core/preferences/changes.js";
import type { UnitPreferencesError } from "../../core/preferences/error.js";
import type { UnitPreferences } from "../../core/preferences/preferences.js";

/** What `UnitPreferencesProvider` hands down. */
export interface PreferencesState {
  readonly preferences: UnitPreferences;
  readonly status: "loading" | "ready" | "saving" | "error";
  readonly error: UnitPreferencesError | null;
  /** Whether `error` is that of a save, whose changes were undone. */
  readonly isUndone: boolean;
  readonly change: (change: Change) => void;
  readonly reload: () => void;
}

export const PreferencesContext = /* @__PURE__ */ createContext<PreferencesState | null>(null);

export function usePreferencesState(): PreferencesState {
  return (
    useContext(PreferencesContext) ??
    fail(
      "invalid-operation",
      "useUnitPreferences and UnitSettings need a <UnitPreferencesProvider> above them.",
    )
  );
}
