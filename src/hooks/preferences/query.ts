import { toPreferencesError } from "../../core/preferences/error.js";
import { readStored, type Stored } from "../../core/preferences/stored.js";
import { QUERY_DEFAULTS } from "../query-defaults.js";
import type { UnitPreferencesStore } from "./store.js";

/** What the query cache holds for one person. */
export interface Confirmed {
  /** What the store last gave or took. */
  readonly stored: Stored;
  /** What it last gave, as JSON. */
  readonly lastRead: string;
}

export async function readStore(store: UnitPreferencesStore): Promise<Confirmed> {
  try {
    const stored = readStored(await store.load());
    return { stored, lastRead: JSON.stringify(stored) };
  } catch (error) {
    throw toPreferencesError(error);
  }
}

export const keyFor = ({ key }: UnitPreferencesStore): readonly unknown[] => [
  "react-quantities",
  "preferences",
  key,
];

export const queryFor = (store: UnitPreferencesStore) =>
  ({
    ...QUERY_DEFAULTS,
    queryKey: keyFor(store),
    queryFn: () => readStore(store),
    // Unsaved changes are tied to the query, and must outlive a provider.
    gcTime: Infinity,
  }) as const;
