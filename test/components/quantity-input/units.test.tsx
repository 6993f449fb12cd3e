import { screen } from "@testing-library/react";
import {
  defineQuantity,
  quantity,
  QuantityInput,
  QuantityProvider,
  registry,
} from "react-quantities";
import { describe, expect, it } from "vitest";
import { entries, input, kg, Parent, picker, setup, shown } from "./setup.js";

const options = () => [...picker().options].map((option) => option.value);

describe("picking a unit", () => {
  it("changes no value, however often it is rounded for display", async () => {
    const { user, onChange, onCommit, onUnitChange } = setup({ defaultValue: kg(70) });
    await user.selectOptions(picker(), "Pound");
    expect(input()).toHaveValue("154.324");
    await user.click(input());
    await user.keyboard("{Enter}{Tab}{Tab}");
    await user.selectOptions(picker(), "Kilogram");
    expect(input()).toHaveValue("70");
    expect(entries()).toEqual([["w", '{"quantity":"Mass","value":70,"unit":"Kilogram"}']]);
    expect([onChange.mock.calls, onCommit.mock.calls]).toEqual([[], []]);
    expect(onUnitChange.mock.calls).toEqual([["Pound"], ["Kilogram"]]);
  });

  it("completes a bare number for as long as focus stays in the field", async () => {
    const { user, onChange } = setup({ valueUnit: "Kilogram" }, Parent);
    await user.type(input(), "150{Tab}");
    await user.selectOptions(picker(), "Ounce");
    await user.selectOptions(picker(), "Pound");
    expect(shown()).toEqual(["150", "Pound"]);
    expect(onChange).toHaveBeenLastCalledWith(68.0388555, { reason: "relabel", error: null });
    await user.tab();
    await user.selectOptions(picker(), "Ounce");
    expect(shown()).toEqual(["2400", "Ounce"]);
  });

  it("completes the number as typed, past a mixed unit and whatever is rounded", async () => {
    const { user } = setup({ valueUnit: "Ounce", format: { maximumFractionDigits: 1 } });
    await user.type(input(), "1.25{Tab}");
    await user.selectOptions(picker(), "Pound+Ounce");
    await user.selectOptions(picker(), "Ounce");
    expect(entries()).toEqual([["w", "1.25"]]);
  });

  it("converts text that had its own unit", async () => {
    const { user } = setup();
    await user.type(input(), "2 kg");
    await user.selectOptions(picker(), "Gram");
    expect(shown()).toEqual(["2000", "Gram"]);
  });

  it("always converts or always relabels when told to", async () => {
    const { user, update } = setup({ unitChange: "convert" });
    await user.type(input(), "2");
    await user.selectOptions(picker(), "Gram");
    expect(input()).toHaveValue("2000");
    update({ unitChange: "relabel" });
    await user.click(document.body);
    await user.selectOptions(picker(), "Pound");
    expect(JSON.parse(entries()[0][1])).toMatchObject({ value: 2000, unit: "Pound" });
  });

  it("only converts in a read-only field", async () => {
    const { user, onChange } = setup({
      defaultValue: kg(2),
      readOnly: true,
      unitChange: "relabel",
    });
    await user.selectOptions(picker(), "Gram");
    expect(input()).toHaveValue("2000");
    expect(onChange).not.toHaveBeenCalled();
  });

  it("keeps unreadable text, and reads it if the unit settles it", async () => {
    const { user } = setup({ quantity: "Duration", defaultUnit: "Day", valueUnit: "Minute" });
    await user.type(input(), "1:30");
    await user.selectOptions(picker(), "Week");
    expect(shown()).toEqual(["1:30", "Week"]);
    await user.selectOptions(picker(), "Hour");
    expect(entries()).toEqual([["w", "90"]]);
  });

  it("is up to the parent when it keeps the unit", async () => {
    const { user, onUnitChange } = setup({ unit: "Kilogram" });
    await user.type(input(), "500 g{Enter}");
    expect(onUnitChange).toHaveBeenCalledWith("Gram");
    expect(shown()).toEqual(["0.5", "Kilogram"]);
  });
});

describe("the value shown", () => {
  it.each([
    [quantity("Mass", 1.23456789012345, "Kilogram"), "Kilogram", "1.23456789012345"],
    [quantity("Mass", 1, "Pound"), "Kilogram", "0.45359237"],
    [quantity("Mass", 1, "Kilogram"), "Pound", "2.20462"],
    [quantity("Mass", 1e7, "Kilogram"), "Pound", "22046226"],
    [quantity("Mass", 1, "Milligram"), "Stone", "0.000000157473"],
    [{ quantity: "Mass", value: 158, unit: "Pound" }, "Stone+Pound", "11 st 4 lb"],
  ])("of %s in %s is %s", (value, unit, text) => {
    setup({ value, unit });
    expect(input()).toHaveValue(text);
  });
});

describe("the picker", () => {
  it("is named after the field and comes next in the tab order", async () => {
    const { user } = setup();
    expect(screen.getByLabelText("Weight")).toHaveAccessibleDescription(/^kilograms/);
    await user.type(input(), "{Tab}");
    expect(screen.getByRole("combobox", { name: "Weight unit" })).toHaveFocus();
  });

  it("is named after a label with markup, or after the quantity", () => {
    const { update } = setup({ label: <b>Load</b> });
    expect(picker()).toHaveAccessibleName(/^Load/);
    update({ label: undefined });
    expect([input(), picker()].map((each) => each.getAttribute("aria-label"))).toEqual([
      "Mass",
      "Mass unit",
    ]);
  });

  it("offers and accepts only `units`", async () => {
    const { user, onChange } = setup({ units: ["Gram", "Pound+Ounce"], defaultValue: kg(2) });
    expect([options(), shown()]).toEqual([
      ["Gram", "Pound+Ounce"],
      ["2000", "Gram"],
    ]);
    await user.type(input(), " kg");
    expect(onChange.mock.lastCall[1].error.code).toBe("unit-not-allowed");
  });

  it("offers custom quantities and units", () => {
    const Yarn = defineQuantity({ name: "Yarn", units: [{ name: "Tex", symbol: "tex" }] });
    const own = registry.with({
      units: { Mass: [{ name: "Sack", symbol: "sack", size: 60, of: "Kilogram" }] },
    });
    const { update } = setup({ registry: own, defaultValue: kg(120), defaultUnit: "Sack" });
    expect(shown()).toEqual(["2", "Sack"]);
    update({ quantity: Yarn, defaultUnit: undefined });
    expect(options()).toEqual(["Tex"]);
  });

  it("counts in 1024s under the JEDEC convention", async () => {
    const { user } = setup({
      quantity: "Information",
      valueUnit: "Byte",
      defaultUnit: "Kilobyte",
      format: { byteConvention: "jedec" },
    });
    await user.type(input(), "2");
    expect(entries()).toEqual([["w", "2048"]]);
    expect(picker().selectedOptions[0]).toHaveTextContent(/^KB/);
  });
});

describe("preferences", () => {
  const withUnits = (units, more) => ({ preferences: { version: 1, units, ...more } });

  it("rank below `unit` and above `defaultUnit`, by usage first", () => {
    const { update } = setup(
      { defaultUnit: "Gram", usage: "person" },
      QuantityInput,
      QuantityProvider,
    );
    const unitWith = (props, units) => (update(props, withUnits(units)), picker().value);
    expect(unitWith({}, { Mass: "Pound" })).toBe("Pound");
    expect(unitWith({}, { Mass: "Pound", "Mass/person": "Stone+Pound" })).toBe("Stone+Pound");
    expect(unitWith({ unit: "Tonne" }, { Mass: "Pound" })).toBe("Tonne");
    expect(unitWith({ units: ["Kilogram", "Gram"] }, { Mass: "Pound" })).toBe("Gram");
    expect(unitWith({}, { Mass: "Firkin" })).toBe("Gram");
  });

  it("replace an earlier pick, but never a draft or a value", async () => {
    const { user, update, onChange } = setup(
      { defaultValue: kg(70) },
      QuantityInput,
      QuantityProvider,
    );
    await user.selectOptions(picker(), "Gram");
    update({}, withUnits({ Mass: "Pound" }, { significantDigits: 4 }));
    expect(shown()).toEqual(["154.3", "Pound"]);
    expect(onChange).not.toHaveBeenCalled();
    await user.clear(input());
    await user.type(input(), "14");
    update({}, withUnits({ Mass: "Stone" }));
    expect(shown()).toEqual(["14", "Pound"]);
    await user.click(document.body);
    expect(shown()).toEqual(["1", "Stone"]);
  });
});
