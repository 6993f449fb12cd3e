/** One read. `at` is when it ended, in milliseconds since 1970. */
export interface Sample<Value = unknown> {
  readonly at: number;
  readonly value: Value;
}

/** The recent reads of one value. A read that gave nothing, or a pause in reading, is `null`. */
export interface Log {
  readonly history: readonly Sample[];
  /** The last read that gave a value. */
  readonly last: Sample | null;
  /** Why the latest read failed. */
  readonly error: Error | null;
}

const HISTORY_LENGTH = 60;

export const EMPTY_LOG: Log = { history: [], last: null, error: null };

export function append(log: Log, sample: Sample, error: Error | null, staleAfter: number): Log {
  const staleAt = (log.history.at(-1)?.at ?? Infinity) + staleAfter;
  const pause = sample.at > staleAt ? [{ at: staleAt, value: null }] : [];
  return {
    history: [...log.history, ...pause, sample].slice(-HISTORY_LENGTH),
    last: sample.value === null ? log.last : sample,
    error,
  };
}
