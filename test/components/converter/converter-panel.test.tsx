import { render, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import {
  ConverterPanel,
  Length,
  QuantityProvider,
  registry,
  UnitPreferencesProvider,
} from "react-quantities";
import { expect, it, vi } from "vitest";

const field = (name) => screen.getByLabelText(name);
const FROM = "Unit to convert from";
const TO = "Unit to convert to";
const shown = () => ["From", FROM, "To", TO].map((name) => field(name).value);

function setup(props = {}) {
  const onChange = vi.fn();
  const ui = (units) => (
    <QuantityProvider preferences={units && { version: 1, units }}>
      <ConverterPanel onChange={onChange} {...props} />
    </QuantityProvider>
  );
  const { rerender } = render(ui(props.prefers), { wrapper: StrictMode });
  return { onChange, prefer: (units) => rerender(ui(units)) };
}

async function enter(name, keys) {
  await userEvent.tripleClick(field(name));
  await userEvent.keyboard(keys);
}

async function pick(name, text) {
  await userEvent.click(screen.getByRole("combobox", { name }));
  await userEvent.keyboard(`${text}{Enter}`);
}

it("converts from either side, and says when it rounds", async () => {
  const { onChange } = setup();
  expect(shown()).toEqual(["1", "meters", "3.28084", "feet"]);
  expect(screen.getByText("Rounded")).toBeVisible();
  await enter("To", "10");
  expect(shown()).toEqual(["3.048", "meters", "10", "feet"]);
  expect(screen.getByText("Exact")).toBeVisible();
  expect(onChange).toHaveBeenLastCalledWith({
    quantity: "Length",
    value: "10",
    unit: "Foot",
    from: "Meter",
    to: "Foot",
  });
});

it("keeps the value through focus, Enter, swaps and unit switches", async () => {
  const { onChange } = setup();
  await enter("To", "{Enter}{Tab}");
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.click(field("Swap units"));
  expect(shown()).toEqual(["3.28084", "feet", "1", "meters"]);
  await enter("From", "{Enter}");
  await pick(FROM, "mi");
  await pick(TO, "ft in");
  await userEvent.click(field("Swap units"));
  await pick(TO, "nm");
  expect(field("To")).toHaveValue("1000000000");
  expect(new Set(onChange.mock.calls.map(([{ value, unit }]) => value + unit))).toEqual(
    new Set(["1Meter"]),
  );
});

it("takes a number and then a unit as one entry, and follows a typed unit", async () => {
  setup();
  await enter("From", "3{Tab}yd{Enter}");
  expect(shown()).toEqual(["3", "yards", "9", "feet"]);
  await enter("From", "2 mi{Enter}{ArrowUp}");
  expect(shown()).toEqual(["3", "miles", "15840", "feet"]);
});

it("shows no result beside unreadable text, and recovers from the other side", async () => {
  setup();
  await enter("From", "5 kg{Enter}");
  expect(field("From")).toBeInvalid();
  expect(field("To")).toHaveValue("");
  expect(screen.queryByText(/^(Exact|Rounded)$/)).toBeNull();
  expect(field("Copy the value in feet")).toBeDisabled();
  await enter("To", "1");
  expect(field("From")).toHaveValue("0.3048");
  expect(field("From")).toBeValid();
});

it.each([
  ["weight", ["1", "kilograms", "2.20462", "pounds"]],
  ["psi", ["1", "bars", "14.5038", "pounds per square inch"]],
  ["TEMP", ["1", "degrees Celsius", "33.8", "degrees Fahrenheit"]],
])("finds a quantity by %s", async (text, expected) => {
  setup();
  await pick("Quantity", text);
  expect(shown()).toEqual(expected);
});

it("offers all quantities, or the few given", async () => {
  setup();
  await userEvent.click(screen.getByRole("combobox", { name: "Quantity" }));
  expect(screen.getAllByRole("option")).toHaveLength(registry.names.length);
  const few = within(render(<ConverterPanel quantities={["Volume", "Mass"]} />).container);
  await userEvent.click(few.getByRole("combobox", { name: "Quantity" }));
  expect(few.getAllByRole("option").map((each) => each.textContent.trim())).toEqual([
    "Volume",
    "Mass",
  ]);
});

it("lists every unit, and copies a number without its group marks", async () => {
  const user = userEvent.setup();
  setup();
  await user.click(screen.getByRole("button", { name: /Show all/ }));
  expect(screen.getAllByRole("rowheader")).toHaveLength(Length.units.length + 1);
  await user.click(field("Copy the value in micrometers"));
  expect(await navigator.clipboard.readText()).toBe("1000000");
  expect(screen.getByText("Copied 1000000")).toBeVisible();

  vi.spyOn(navigator.clipboard, "writeText").mockRejectedValueOnce(new Error("Refused"));
  await user.click(field("Copy the value in millimeters"));
  expect(await screen.findByText(/Copying was blocked/)).toBeVisible();
  expect(String(getSelection())).toBe("1000");
});

it("shows a changed preference at once, with no change of value and no onChange", async () => {
  const { onChange, prefer } = setup({ defaultState: { quantity: "Mass" } });
  prefer({ Mass: "Gram" });
  expect(shown()).toEqual(["1", "kilograms", "1000", "grams"]);
  prefer({ Mass: "Kilogram" });
  expect(shown()).toEqual(["1000", "grams", "1", "kilograms"]);
  expect(onChange).not.toHaveBeenCalled();

  await pick(TO, "t");
  prefer({ Mass: "Milligram" });
  expect(shown()).toEqual(["1000", "grams", "1000000", "milligrams"]);
  expect(onChange).toHaveBeenCalledOnce();
  await pick(TO, "t");
  expect(field("To")).toHaveValue("0.001");
});

it("keeps a link's units when preferences load", async () => {
  const store = {
    key: "k",
    load: async () => ({ version: 1, units: { Mass: "Gram" } }),
    save() {},
  };
  render(
    <UnitPreferencesProvider store={store}>
      <ConverterPanel state={{ quantity: "Mass", value: "1", from: "Pound", to: "Ounce" }} />
      <ConverterPanel state={{ quantity: "Mass", value: "1", from: "Kilogram" }} />
    </UnitPreferencesProvider>,
  );
  const values = () => screen.getAllByLabelText("To").map((input) => input.value);
  await waitFor(() => expect(values()).toEqual(["16", "1000"]));
});

it("shows only what a parent holds", async () => {
  const { onChange } = setup({
    state: { quantity: "Mass", value: "1", from: "Pound", to: "Ounce" },
  });
  await userEvent.click(field("Swap units"));
  expect(onChange).toHaveBeenCalledOnce();
  expect(shown()).toEqual(["1", "pounds", "16", "ounces"]);
});

it("loses no change to a parent that answers late", async () => {
  const queue = [];
  function Router() {
    const [state, setState] = useState({});
    return (
      <>
        <ConverterPanel state={state} onChange={(next) => queue.push(next)} />
        <button onClick={() => setState(queue.at(-1))}>Answer</button>
      </>
    );
  }
  const now = vi.spyOn(Date, "now").mockReturnValue(0);
  render(<Router />);
  await enter("From", "25");
  await pick(TO, "cm");
  await userEvent.click(screen.getByText("Answer"));
  now.mockRestore();
  await waitFor(() => expect(shown()).toEqual(["25", "meters", "2500", "centimeters"]));
});

it.each([
  ["en-US", "1", "1 foot = 12 inches"],
  ["en-US", "0.25", "0.25 feet = 3 inches"],
  ["ru", "2", "2 фута = 24 дюйма"],
])("announces names that agree with their numbers: %s, %s", (locale, value, text) => {
  setup({ locale, defaultState: { quantity: "Length", value, from: "Foot", to: "Inch" } });
  expect(screen.getByText(text)).toHaveAttribute("aria-live", "polite");
});
