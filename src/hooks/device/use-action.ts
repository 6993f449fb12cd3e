"use client";

import { useState } from "react";
import { toError } from "../../core/device/call.js";

/** How a write or a command ended. */
export type Outcome<Result = undefined> =
  { readonly ok: true; readonly result: Result } | { readonly ok: false; readonly error: Error };

export type ActionStatus = "idle" | "pending" | "done" | "failed";

interface Action {
  readonly status: ActionStatus;
  readonly input?: unknown;
  readonly result?: unknown;
  readonly error?: Error;
  /** The device and member that it was sent to. */
  readonly target?: string;
}

type Start = (
  check: () => unknown,
  send: (input: unknown) => Promise<unknown>,
) => Promise<Outcome<unknown>>;

/** The latest write or command to a target. It is never retried, since it may have had its effect. */
export function useAction(key: readonly string[]): [Action, Start] {
  const target = JSON.stringify(key);
  const [action, setAction] = useState<Action>({ status: "idle" });

  const start: Start = async (check, send) => {
    let pending: Action | undefined;
    const settle = (end: Action) =>
      setAction((latest) => (!pending || latest === pending ? { ...end, target } : latest));
    try {
      const input = check();
      setAction((pending = { status: "pending", input, target }));
      const result = await send(input);
      settle({ status: "done", result });
      return { ok: true, result };
    } catch (thrown) {
      const error = toError(thrown);
      settle({ status: "failed", error });
      return { ok: false, error };
    }
  };
  return [action.target === target ? action : { status: "idle" }, start];
}
