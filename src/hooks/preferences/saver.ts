import { MutationObserver, type Query, type QueryClient } from "@tanstack/react-query";
import { remember } from "../../core/math/remember.js";
import { applyChanges, includesReset, type Change } from "../../core/preferences/changes.js";
import { isCorrupt, toPreferencesError } from "../../core/preferences/error.js";
import type { UnitPreferences } from "../../core/preferences/preferences.js";
import {
  beginSave,
  EMPTY_QUEUE,
  endSave,
  enqueue,
  type Queue,
} from "../../core/preferences/queue.js";
import { NOTHING_STORED } from "../../core/preferences/stored.js";
import { keyFor, queryFor, readStore, type Confirmed } from "./query.js";
import type { UnitPreferencesStore } from "./store.js";

/** Saves one person's changes, one save at a time. It carries on when its provider has gone. */
export class Saver {
  readonly #client: QueryClient;
  readonly #query: Query<Confirmed>;
  readonly #listeners = new Set<() => void>();
  #store: UnitPreferencesStore;
  #queue = EMPTY_QUEUE;
  #isRunning = false;

  constructor(client: QueryClient, query: Query<Confirmed>, store: UnitPreferencesStore) {
    this.#client = client;
    this.#query = query;
    this.#store = store;
  }

  readonly getQueue = (): Queue => this.#queue;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Takes the latest store with this key, which may hold a fresher token. */
  setStore(store: UnitPreferencesStore): void {
    this.#store = store;
  }

  /** Loads again whenever the store reports a change. */
  followStore(): (() => void) | undefined {
    return this.#store.subscribe?.(() => void this.reload());
  }

  add(change: Change): void {
    this.#update(enqueue(this.#queue, change));
    void this.flush();
  }

  async reload(): Promise<void> {
    // A first load cannot be restarted, and may have read too early.
    const { data, fetchStatus } = this.#query.state;
    if (!data && fetchStatus === "fetching") await this.#load();
    await this.#load();
  }

  /** Saves what is pending. While nothing could be loaded, changes wait for something to merge with. */
  async flush(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;
    while (this.#queue.pending.length) {
      const isFirst = !this.#query.state.data;
      if (isFirst) await this.#load();
      const { data, error } = this.#query.state;
      if (!data && !(isCorrupt(error) && includesReset(this.#queue.pending))) break;
      await this.#savePending(isFirst ? data : undefined);
    }
    this.#isRunning = false;
  }

  #update(queue: Queue) {
    this.#queue = queue;
    for (const listener of this.#listeners) listener();
  }

  async #load() {
    // The query's state holds the error.
    await this.#query.fetch(undefined, { cancelRefetch: true }).catch(() => {});
  }

  async #savePending(justLoaded: Confirmed | undefined) {
    const changes = this.#queue.pending;
    this.#update(beginSave(this.#queue));
    const mutation = new MutationObserver(this.#client, {
      mutationKey: keyFor(this.#store),
      mutationFn: async () => this.#write(justLoaded ?? (await this.#latest(changes)), changes),
      networkMode: "always",
      retry: false,
      gcTime: 0,
    });
    try {
      await this.#confirm(await mutation.mutate());
      this.#update(endSave(this.#queue));
    } catch (error) {
      this.#update(endSave(this.#queue, toPreferencesError(error)));
    }
    mutation.reset();
  }

  /** A save replaces everything, so it starts from what other tabs and devices have left there. */
  async #latest(changes: readonly Change[]): Promise<Confirmed> {
    try {
      const read = await readStore(this.#store);
      // An answer that has not changed may come from a cache that lags behind our last save.
      const known = this.#query.state.data;
      return known?.lastRead === read.lastRead ? known : read;
    } catch (error) {
      if (isCorrupt(error) && includesReset(changes))
        return { stored: NOTHING_STORED, lastRead: "" };
      throw error;
    }
  }

  async #write(base: Confirmed, changes: readonly Change[]): Promise<Confirmed> {
    const stored = applyChanges(base.stored, changes);
    await this.#store.save(stored as UnitPreferences);
    return { ...base, stored };
  }

  /** A load that began before the save ended could undo it, so it starts over. */
  async #confirm(confirmed: Confirmed) {
    const wasLoading = this.#query.state.fetchStatus === "fetching";
    if (wasLoading) await this.#query.cancel({ revert: true });
    this.#query.setData(confirmed, { manual: true });
    if (wasLoading) void this.#load();
  }
}

const savers = /* @__PURE__ */ new WeakMap<object, Saver>();

/** Providers with one client and one key share a saver, until the app removes the query. */
export function saverFor(client: QueryClient, store: UnitPreferencesStore): Saver {
  const query = client.getQueryCache().build<Confirmed>(client, queryFor(store));
  return remember(savers, query, () => new Saver(client, query, store));
}
