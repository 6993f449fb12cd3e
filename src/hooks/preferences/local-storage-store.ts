import { UnitPreferencesError } from "../../core/preferences/error.js";
import type { UnitPreferencesStore } from "./store.js";

/** Browsers send `storage` only to other tabs, so stores on this page tell each other. */
const SAVED = "react-quantities:saved";

function withStorage<Result>(action: (storage: Storage) => Result): Result {
  try {
    return action(window.localStorage);
  } catch (cause) {
    throw (Object(cause) as Error).name === "QuotaExceededError"
      ? new UnitPreferencesError("full", "localStorage is full.", { cause })
      : new UnitPreferencesError("blocked", `localStorage is blocked. ${String(cause)}`, { cause });
  }
}

/** Keeps preferences in `localStorage` under `name`, and follows other tabs. */
export function localStorageStore(name = "react-quantities:preferences"): UnitPreferencesStore {
  return {
    key: `localStorage ${name}`,
    load() {
      const text = withStorage((storage) => storage.getItem(name));
      try {
        return text ? (JSON.parse(text) as unknown) : null;
      } catch (cause) {
        throw new UnitPreferencesError("corrupt", `"${name}" in localStorage is not JSON.`, {
          cause,
        });
      }
    },
    save(preferences) {
      withStorage((storage) => storage.setItem(name, JSON.stringify(preferences)));
      window.dispatchEvent(new StorageEvent(SAVED, { key: name }));
    },
    subscribe(onChange) {
      const types = ["storage", SAVED];
      const listener = (event: Event) => {
        const { key } = event as StorageEvent;
        // No key means that the whole storage was cleared.
        if (key === name || key === null) onChange();
      };
      for (const type of types) window.addEventListener(type, listener);
      return () => types.forEach((type) => window.removeEventListener(type, listener));
    },
  };
}
