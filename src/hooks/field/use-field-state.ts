"use client";

import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  type RefObject,
} from "react";

import { followProps, initialState } from "./follow-props.js";
import type { Settings } from "./settings.js";
import type { FieldState } from "./state.js";
import { note, type Outcome, type Transition } from "./transitions.js";
import { errorOf } from "./validate.js";
import { outward } from "./value.js";

/** How long a parent may take to answer a finished edit before its own value is shown again. */
const ANSWER_MS = 700;

function report(
  { state, changed, committed, unit }: Outcome,
  settings: Settings,
  input: HTMLInputElement | null,
) {
  const { onChange, onCommit, onUnitChange } = settings.options;
  if (unit) onUnitChange?.(unit);
  if (!changed && !committed) return;
  const value = outward(state.value, settings);
  const error = errorOf(state, settings);
  // A form library may ask the input at once, before the render that would set this.
  if (changed) input?.setCustomValidity(error?.message ?? "");
  if (changed) onChange?.(value, { reason: changed, error });
  if (committed) onCommit?.(value, { reason: committed, error });
}

/** Keeps a field's state in step with its props, runs transitions on it, and tells the app. */
export function useFieldState(
  settings: Settings,
  input: RefObject<HTMLInputElement | null>,
): [FieldState, (transition: Transition) => void] {
  const [stored, store] = useState(() => initialState(settings));
  const state = followProps(stored, settings);
  if (state !== stored) store(state);

  // Two events can come between renders, and the second has to see what the first did. An
  // insertion effect runs before the layout effects that may start a transition.
  const latest = useRef({ state, settings });
  useInsertionEffect(() => {
    latest.current = { state, settings };
  });

  const run = useCallback(
    (transition: Transition) => {
      const { state, settings } = latest.current;
      const outcome = transition(state, settings);
      latest.current = { state: outcome.state, settings };
      store(outcome.state);
      report(outcome, settings, input.current);
    },
    [input],
  );

  // React resets a form before it hands over the new default, so the report waits for the render.
  const { reset, unanswered, isEditing } = state;
  useEffect(() => {
    if (typeof reset === "object" && reset.hasChanged) {
      run((current) => ({ state: { ...current, reset: undefined }, changed: "reset" }));
    }
  }, [reset, run]);

  useEffect(() => {
    if (isEditing || !unanswered.length) return;
    const timer = setTimeout(run, ANSWER_MS, note({ unanswered: [] }));
    return () => clearTimeout(timer);
  }, [unanswered, isEditing, run]);

  return [state, run];
}
