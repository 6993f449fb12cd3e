import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import { quantity, QuantityInput } from "react-quantities";
import { vi } from "vitest";

export const kg = (value) => quantity("Mass", value, "Kilogram");
export const input = () => screen.getByRole("textbox");
export const picker = () => screen.getByRole("combobox");
export const shown = () => [input().value, picker().value];
export const entries = () => [...new FormData(input().form)];

/** A parent that keeps the value, and answers each change through `respond`. */
export function Parent({
  initial = null,
  respond = (value, set) => set(value),
  onChange,
  ...props
}) {
  const [value, setValue] = useState(initial);
  return (
    <QuantityInput
      {...props}
      value={value}
      onChange={(next, details) => {
        onChange(next, details);
        respond(next, setValue);
      }}
    />
  );
}

/** A mass field in a form, under StrictMode, with spies on all that it tells the app. */
export function setup(props = {}, Field = QuantityInput, Wrapper = ({ children }) => children) {
  const spies = { onChange: vi.fn(), onCommit: vi.fn(), onUnitChange: vi.fn() };
  const onSubmit = vi.fn();
  const submit = (event) => {
    event.preventDefault();
    onSubmit(new FormData(event.target).get("w"));
  };
  const page = (more, outer) => (
    <StrictMode>
      <form onSubmit={submit}>
        <Wrapper {...outer}>
          <Field quantity="Mass" label="Weight" name="w" {...spies} {...props} {...more} />
        </Wrapper>
        <button>Send</button>
        <button type="reset">Reset</button>
      </form>
    </StrictMode>
  );
  const { rerender } = render(page());
  return {
    ...spies,
    onSubmit,
    user: userEvent.setup(),
    update: (more, outer) => rerender(page(more, outer)),
  };
}
