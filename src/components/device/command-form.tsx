"use client";

import { useState, type FormEvent } from "react";
import type { Command } from "../../core/device/define.js";
import type { UseDeviceCommandResult } from "../../hooks/device/use-device-command.js";
import { Editor } from "./editor.js";
import { ValueText } from "./value-text.js";
import { Failure, Sentence, useWords } from "./words.js";

interface CommandFormProps {
  kind: Command;
  command: UseDeviceCommandResult<never>;
}

/** A command's arguments, its button and its result. */
export function CommandForm({ kind, command }: CommandFormProps) {
  const say = useWords();
  const args = Object.entries(kind.args ?? {});
  const [values, setValues] = useState<Record<string, unknown>>(() =>
    Object.fromEntries(args.map(([name, { type }]) => [name, type === "string" ? "" : null])),
  );
  const { status, error } = command;

  function submit(event: FormEvent) {
    event.preventDefault();
    event.stopPropagation();
    if (status !== "pending") void command.run(values as never);
  }

  let progress;
  if (error) progress = <Failure word="deviceNotDone" error={error} />;
  else if (status === "pending") progress = say("deviceRunning");
  else if (status === "done" && kind.result) {
    const value = <ValueText kind={kind.result} value={command.result} />;
    progress = <Sentence word="deviceResult" parts={{ label: kind.result.label, value }} />;
  } else if (status === "done") progress = say("deviceDone");

  return (
    <form className="rq-command" onSubmit={submit}>
      {args.length > 0 && (
        <div className="rq-fields" role="group" aria-label={kind.label}>
          {args.map(([name, each]) => (
            <Editor
              key={name}
              kind={each}
              value={values[name]}
              onChange={(value) => setValues((former) => ({ ...former, [name]: value }))}
            />
          ))}
        </div>
      )}
      <button className="rq-device-button" aria-disabled={status === "pending"}>
        {kind.label}
      </button>
      <div className="rq-device-note" role="status" dir="auto">
        {progress}
      </div>
      {kind.description && <div className="rq-description">{kind.description}</div>}
    </form>
  );
}
