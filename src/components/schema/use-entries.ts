"use client";

import { useRef, useState, type RefObject } from "react";
import { useLayoutEffect } from "../../hooks/use-layout-effect.js";

/** What one field holds. */
export interface Entry {
  readonly value: number | null;
  /** Why its text gave no value. */
  readonly problem?: string | undefined;
}

function readEntry(field: Element): Entry {
  const text = field.querySelector(".rq-input") as HTMLInputElement;
  const { value } = field.querySelector("input[type=hidden]") as HTMLInputElement;
  if (value) return { value: Number(value) };
  return { value: null, problem: text.value.trim() && text.validationMessage };
}

/**
 * Notes an edit, and gives what all the fields in an element hold after it. A parent's value may lag
 * behind them, so this reads what they would submit, under any edits that are yet to be rendered.
 */
export function useEntries(
  root: RefObject<HTMLElement | null>,
): (index: number, edit: Entry) => Entry[] {
  const unrendered = useRef(new Map<number, Entry>());
  const [, rerender] = useState({});
  useLayoutEffect(() => unrendered.current.clear());

  return (index, edit) => {
    unrendered.current.set(index, edit);
    rerender({});
    return [...(root.current?.children ?? [])].map(
      (field, at) => unrendered.current.get(at) ?? readEntry(field),
    );
  };
}
