"use client";

import { useState, type FormEvent, type KeyboardEvent } from "react";
import type { DeviceValue } from "../../core/device/values.js";
import type { UseDevicePropertyResult } from "../../hooks/device/use-device-property.js";
import { Editor } from "./editor.js";
import { ReadingStatus } from "./reading.js";
import { Failure, useWords } from "./words.js";

interface Draft {
  readonly value: unknown;
  readonly isSent?: boolean;
}

interface PropertyFormProps {
  kind: DeviceValue;
  property: UseDevicePropertyResult;
}

/** Edits a property. What was typed stands in for the device's value until the device has taken it. */
export function PropertyForm({ kind, property }: PropertyFormProps) {
  const say = useWords();
  const [draft, setDraft] = useState<Draft>();
  const { value, writeStatus, writeError } = property;
  const isWriting = writeStatus === "pending";
  const canSend = !!draft && !(draft.isSent && isWriting);

  // Escape gives the input back to the device. A reset also clears text that could not be read.
  function discard(event: KeyboardEvent<HTMLFormElement>) {
    if (event.key !== "Escape" || !draft || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.reset();
    setDraft(undefined);
  }

  async function submit(event: FormEvent) {
    event.preventDefault();
    event.stopPropagation();
    if (!draft || !canSend) return;
    const sent = { ...draft, isSent: true };
    setDraft(sent);
    const { ok } = await property.write(sent.value);
    if (ok) setDraft((latest) => (latest === sent ? undefined : latest));
  }

  let progress;
  if (draft && !draft.isSent) progress = say("deviceEdited");
  else if (isWriting) progress = say("deviceWriting");
  else if (draft && writeError) progress = <Failure word="deviceNotWritten" error={writeError} />;
  else if (writeStatus === "done") progress = say("deviceWritten");

  return (
    <form
      className="rq-device-form"
      onSubmit={(event) => void submit(event)}
      onKeyDownCapture={discard}
    >
      <Editor
        kind={kind}
        value={draft ? draft.value : value}
        onChange={(edited) => setDraft({ value: edited })}
      />
      <button
        className="rq-device-button"
        aria-label={say("deviceSetLabel", { label: kind.label ?? "" })}
        // A disabled button would drop the focus.
        aria-disabled={!canSend}
      >
        {say("deviceSet")}
      </button>
      <div className="rq-device-note">
        <span role="status" dir="auto">
          {progress}
        </span>{" "}
        <ReadingStatus kind={kind} reading={property} />
      </div>
    </form>
  );
}
