"use client";

import { useEffect, type RefObject } from "react";

type Listener = (type: string) => void;

const listeners = /* @__PURE__ */ new WeakMap<Element, Listener>();

let pendingReset: ReturnType<typeof setTimeout> | undefined;

function dispatch(event: Event, form = event.target) {
  if (event.type === "reset") clearTimeout(pendingReset);
  if (event.defaultPrevented) return;
  const { elements = [] } = form as Partial<HTMLFormElement>;
  for (const element of elements) listeners.get(element)?.(event.type);
}

/** A handler may stop the reset event on its way back up, and the form is reset all the same. */
function expectReset(event: Event) {
  pendingReset = setTimeout(dispatch, 0, event, event.target);
}

/**
 * Calls back when the input's form is reset or submitted. All fields share the listeners at the
 * root. A reset is heard after React's own handlers, which may cancel it, and a submit before them.
 */
export function useFormEvents(input: RefObject<HTMLElement | null>, listener: Listener): void {
  useEffect(() => {
    const element = input.current;
    if (!element) return;
    listeners.set(element, listener);
    const root = element.getRootNode();
    root.addEventListener("submit", dispatch, true);
    root.addEventListener("reset", expectReset, true);
    root.addEventListener("reset", dispatch);
    return () => void listeners.delete(element);
  });
}

/** Does what the browser does beside showing its own bubble: focuses the form's first invalid control. */
export function focusIfFirstInvalid(input: HTMLInputElement): void {
  const controls = [...(input.form?.elements ?? [input])] as HTMLInputElement[];
  if (controls.find((control) => control.willValidate && !control.validity.valid) === input)
    input.focus();
}
