import { FormApi } from "@tanstack/react-form";
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { defineSchema, field, QuantityFields, QuantityProvider } from "react-quantities";
import { expect, test, vi } from "vitest";

const box = defineSchema({
  width: field("Length", "Meter", { max: "3 m" }),
  weight: field("Mass", "Kilogram", { units: ["Gram"] }),
  lid: field("Length", "Meter", { optional: true }),
});
const START = { width: 2.5, weight: 4.5, lid: null, id: 7 };
const input = (name) => screen.getByRole("textbox", { name });
const change = (name, value) => fireEvent.change(input(name), { target: { value } });

function setup(props, providerProps) {
  const onChange = vi.fn();
  const page = (more) => (
    <QuantityProvider {...providerProps}>
      <form aria-label="Box">
        <QuantityFields schema={box} onChange={onChange} {...props} {...more} />
      </form>
    </QuantityProvider>
  );
  const { rerender } = render(page());
  return { onChange, form: screen.getByRole("form"), update: (more) => rerender(page(more)) };
}

test("shows the person's units, and submits the declared ones under a name", () => {
  const preferences = { version: 1, units: { Length: "Centimeter", Mass: "Pound" } };
  const { form, onChange } = setup(
    { defaultValue: START, name: "box" },
    { preferences, locale: "de" },
  );
  expect([input("Width").value, input("Weight").value]).toEqual(["250", "4,5"]);
  change("Width", "123,4");
  expect(onChange.mock.lastCall).toMatchObject([
    { ...START, width: 1.234 },
    { key: "width", issues: [] },
  ]);
  expect(box.validate(new FormData(form), { name: "box", locale: "de" })).toEqual({
    value: { width: 1.234, weight: 4.5, lid: null },
  });
});

test("loses no edit to a parent that answers late", () => {
  const { onChange, update } = setup({ value: START });
  change("Width", "1");
  change("Weight", "2");
  update({ value: onChange.mock.calls[0][0] });
  change("Lid", "3");
  expect(onChange.mock.lastCall[0]).toEqual({ width: 1, weight: 2, lid: 3, id: 7 });
});

test("loses no edit within one event", () => {
  const { onChange } = setup({ value: START });
  render(<button onClick={() => (change("Width", "1"), change("Weight", "2"))}>Fill</button>);
  fireEvent.click(screen.getByText("Fill"));
  expect(onChange.mock.lastCall[0]).toEqual({ ...START, width: 1, weight: 2 });
});

test("does not bring back an edit that the parent refused", async () => {
  const { onChange } = setup({ value: START });
  change("Width", "1");
  fireEvent.blur(input("Width"));
  await waitFor(() => expect(input("Width")).toHaveValue("2.5"), { timeout: 20_000 });
  change("Weight", "2");
  expect(onChange.mock.lastCall[0]).toEqual({ ...START, weight: 2 });
});

test("an unreadable optional field is an issue until it is mended", () => {
  const { onChange, form } = setup({ defaultValue: START });
  const paths = () => onChange.mock.lastCall[1].issues.map(({ path }) => path[0]);
  change("Lid", "3 zz");
  change("Width", "4");
  expect(paths()).toEqual(["width", "lid"]);
  change("Width", "1");
  expect(input("Lid").validity.valid).toBe(false);
  change("Lid", "");
  expect(paths()).toEqual([]);
  expect(form.checkValidity()).toBe(true);
});

test("a reset restores every field of a controlled object", async () => {
  function Page() {
    const [value, setValue] = useState(START);
    return (
      <form>
        <QuantityFields schema={box} value={value} defaultValue={START} onChange={setValue} />
        <button type="reset">Reset</button>
        <output>{JSON.stringify(value)}</output>
      </form>
    );
  }
  render(<Page />);
  change("Width", "1");
  change("Weight", "2");
  change("Lid", "zz");
  await userEvent.click(screen.getByText("Reset"));
  expect(JSON.parse(screen.getByRole("status").textContent)).toEqual(START);
  expect([input("Width").value, input("Lid").value]).toEqual(["2.5", ""]);
});

test("shows a server's issues", () => {
  setup({ value: START, issues: [{ message: "Too heavy by air.", path: ["weight"] }] });
  expect(input("Weight")).toHaveAccessibleDescription(/Too heavy by air/);
  expect(input("Width")).toBeValid();
});

test("TanStack Form validates with a schema", async () => {
  const form = new FormApi({
    defaultValues: { ...START, width: "10 ft" },
    validators: { onSubmit: box },
  });
  form.mount();
  await act(() => form.handleSubmit());
  expect(form.state.errorMap.onSubmit.width).toMatchObject([
    { message: "Enter 9.84251 ft or less." },
  ]);
});
