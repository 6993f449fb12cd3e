"use client";

import { useQuery, type QueryClient } from "@tanstack/react-query";
import { useCallback, useSyncExternalStore } from "react";
import { call, checkDelays, DEFAULT_TIMEOUT, MAX_DELAY, toError } from "../../core/device/call.js";
import type { CallOptions, ConnectedDevice } from "../../core/device/connect.js";
import { append, EMPTY_LOG, type Log, type Sample } from "../../core/device/log.js";
import { checkValue, type DeviceValue } from "../../core/device/values.js";
import { QUERY_DEFAULTS } from "../query-defaults.js";

/** How a device is polled. All times are in milliseconds. */
export interface PollOptions {
  /** The pause between reads. `Infinity` turns polling off. Default 2,000. */
  interval?: number;
  /** The age at which a reading is stale. Default: three intervals. */
  staleAfter?: number;
  /** How long a read, a write or a command may take before it has failed. Default 10,000. */
  timeout?: number;
}

/** The state of one value of a device. */
export interface Reading<Value = unknown> {
  /** `"none"` means that the device answered, and has no reading. */
  readonly status: "loading" | "current" | "none" | "stale" | "failed";
  /** The value while it is current, and else `null`. A quantity is a number in its declared unit. */
  readonly value: Value | null;
  /** The last value that was read, however old. */
  readonly last: Sample<Value> | null;
  /** Why the latest read failed. */
  readonly error: Error | null;
  /** The last 60 reads, oldest first. `null` is a gap. */
  readonly history: readonly Sample<Value | null>[];
}

/** The query key of a device, or of one of its values. */
export const keyOf = (device: ConnectedDevice, ...name: string[]): string[] => [
  "react-quantities",
  "device",
  ...device.path,
  ...name,
];

/** Whether a moment has passed. It renders again when it does. */
function useHasPassed(moment: number): boolean {
  const subscribe = useCallback(
    (notify: () => void) => {
      let timer: ReturnType<typeof setTimeout>;
      const wait = () => {
        const left = moment - Date.now();
        if (left > 0) timer = setTimeout(wait, Math.min(left, MAX_DELAY));
        else notify();
      };
      if (moment < Infinity) wait();
      return () => clearTimeout(timer);
    },
    [moment],
  );
  return useSyncExternalStore(
    subscribe,
    () => Date.now() >= moment,
    () => false,
  );
}

interface Source {
  device: ConnectedDevice;
  name: string;
  kind: DeviceValue;
  read: (options: CallOptions) => unknown;
}

export function useReading(
  client: QueryClient,
  { device, name, kind, read }: Source,
  { interval = 2000, staleAfter = 3 * interval, timeout = DEFAULT_TIMEOUT }: PollOptions,
): Reading {
  checkDelays({ interval, staleAfter, timeout });
  const queryKey = keyOf(device, name);

  // A failure is data like any other read, so that it takes its place in the history.
  async function queryFn({ signal }: CallOptions): Promise<Log> {
    let value: unknown = null;
    let error: Error | null = null;
    try {
      const answer = await call(read, timeout, signal);
      if (answer != null) value = checkValue(kind, answer, name, false);
    } catch (thrown) {
      error = toError(thrown);
    }
    const log = client.getQueryData<Log>(queryKey) ?? EMPTY_LOG;
    return append(log, { at: Date.now(), value }, error, staleAfter);
  }

  const refetchInterval = interval < Infinity && Math.min(interval, MAX_DELAY);
  const { data = EMPTY_LOG } = useQuery(
    { ...QUERY_DEFAULTS, queryKey, queryFn, refetchInterval, gcTime: 0 },
    client,
  );
  const latest = data.history.at(-1);
  const isStale = useHasPassed((latest?.at ?? Infinity) + staleAfter);

  if (!latest) return { ...data, status: "loading", value: null };
  if (data.error) return { ...data, status: "failed", value: null };
  if (isStale) return { ...data, status: "stale", value: null };
  return { ...data, status: latest.value === null ? "none" : "current", value: latest.value };
}
