import { toPreferencesError } from "../../core/preferences/error.js";
import { readStored, type Stored } from "../../core/preferences/stored.js";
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

/** Every option that matters is set, since an app's defaults are meant for its own queries. */
export const queryFor = (store: UnitPreferencesStore) =>
  ({
    queryKey: keyFor(store),
    queryFn: () => readStore(store),
    enabled: true,
    // localStorage works offline, and a server that cannot be reached should be reported.
    networkMode: "always",
    retry: false,
    retryOnMount: true,
    throwOnError: false,
    suspense: false,
    staleTime: 0,
    // Unsaved changes are tied to the query, and must outlive a provider.
    gcTime: Infinity,
    refetchOnMount: true,
    refetchOnWindowFocus: true,
    refetchOnReconnect: true,
    refetchInterval: false,
    notifyOnChangeProps: undefined,
    structuralSharing: false,
    // `keepPreviousData` would show one person's units to the next.
    placeholderData: undefined,
    initialData: undefined,
    select: undefined,
    persister: undefined,
  }) as const;
