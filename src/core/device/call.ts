import { fail } from "../math/error.js";
import type { CallOptions } from "./connect.js";

/** The longest delay that a timer can hold, in milliseconds. */
export const MAX_DELAY = 2 ** 31 - 1;
export const DEFAULT_TIMEOUT = 10_000;

export function checkDelays(delays: Record<string, number>): void {
  for (const [name, delay] of Object.entries(delays)) {
    if (!(delay > 0)) fail("invalid-option", `\`${name}\` must be more than 0 milliseconds.`);
  }
}

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });

/** Calls a driver's function, and gives up on it after `timeout` even if it ignores its signal. */
export function call(
  run: (options: CallOptions) => unknown,
  timeout: number,
  cancel?: AbortSignal,
): Promise<unknown> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout>;
  return new Promise((resolve, reject) => {
    const stop = (name: string, message: string) => {
      const error = Object.assign(new Error(message), { name });
      reject(error);
      controller.abort(error);
    };
    timer = setTimeout(
      () => stop("TimeoutError", `The device did not answer within ${timeout} ms.`),
      Math.min(timeout, MAX_DELAY),
    );
    cancel?.addEventListener("abort", () => stop("AbortError", "The read was canceled."));
    Promise.resolve(run({ signal: controller.signal })).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
