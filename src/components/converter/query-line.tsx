"use client";

import { useId, useRef } from "react";
import type { ConverterQuery } from "../../hooks/converter/types.js";
import { flag } from "../props.js";
import { Icon } from "./icons.js";
import type { Say } from "./words.js";

/** The line that takes a whole conversion, with its answer or its question. */
export function QueryLine({ query, say }: { query: ConverterQuery; say: Say }) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const { answer, error, choices, inputProps } = query;
  return (
    <div className="rq-field rq-converter-query" data-invalid={flag(inputProps["aria-invalid"])}>
      <label className="rq-label" htmlFor={id}>
        {say("converterQuery")}
      </label>
      <div className="rq-control">
        <Icon name="search" />
        <input
          className="rq-input"
          {...inputProps}
          id={id}
          ref={input}
          aria-describedby={`${id}message`}
          suppressHydrationWarning
        />
      </div>
      <div className="rq-message" id={`${id}message`}>
        <div className="rq-feedback" aria-live="polite" aria-atomic>
          {answer && <span className="rq-hint">{answer}</span>}
          {error && <span className={choices.length ? "rq-hint" : "rq-error"}>{error}</span>}
          {choices.map(({ label, choose }, index) => (
            <button
              key={index}
              type="button"
              className="rq-candidate"
              onClick={() => {
                choose();
                input.current?.focus();
              }}
            >
              <bdi>{label}</bdi>
            </button>
          ))}
        </div>
      </div>
    </div>
  );
}
