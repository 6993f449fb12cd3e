"use client";

import { useEffect, type RefObject } from "react";

type Listener = (type: string) => void;

const listeners = /* @__PURE__ */ new WeakMap<Element, Listener>();

function dispatch(event: Event) {
  if (event.type === "reset" && event.defaultPrevented) return;
  const { elements = [] } = event.target as Partial<HTMLFormElement>;
  for (const element of elements) listeners.get(element)?.(event.type);
}

/**
 * Calls back when the input's form is reset or submitted. All fields share one listener at the
 * root, which also runs after React's own handlers and so sees a reset that they cancel.
 */
export function useFormEvents(input: RefObject<HTMLElement | null>, listener: Listener): void {
  useEffect(() => {
    const element = input.current;
    if (!element) return;
    listeners.set(element, listener);
    for (const type of ["reset", "submit"]) element.getRootNode().addEventListener(type, dispatch);
    return () => void listeners.delete(element);
  });
}

/** Does what the browser does beside showing its own bubble: focuses the form's first invalid control. */
export function focusIfFirstInvalid(input: HTMLInputElement): void {
  const controls = [...(input.form?.elements ?? [input])] as HTMLInputElement[];
  if (controls.find((control) => control.willValidate && !control.validity.valid) === input)
    input.focus();
}
