import { useState, type ReactNode } from "react";

/** A form that lists what it has submitted under `w`. */
export function Form({ name, children }: { name: string; children: ReactNode }) {
  const [submitted, setSubmitted] = useState<FormDataEntryValue[]>([]);
  return (
    <>
      <form
        aria-label={name}
        onSubmit={(event) => {
          event.preventDefault();
          setSubmitted([...submitted, ...new FormData(event.currentTarget).getAll("w")]);
        }}
      >
        {children}
        <button>Save</button>
      </form>
      <p data-testid={`${name}-submitted`}>{JSON.stringify(submitted)}</p>
    </>
  );
}
