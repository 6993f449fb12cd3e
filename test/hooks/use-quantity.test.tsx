import { act, render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { registry, useQuantity } from "react-quantities";
import { expect, it } from "vitest";

function Own() {
  const field = useQuantity("Length", {
    name: "depth",
    valueUnit: "Meter",
    units: ["Meter", "Foot"],
  });
  return (
    <form>
      <input {...field.inputProps} />
      <select {...field.unitSelectProps}>
        {field.units.map((unit) => (
          <option key={unit}>{unit}</option>
        ))}
      </select>
      <input {...field.hiddenInputProps} />
    </form>
  );
}

it("drives anyone's own markup", async () => {
  render(<Own />);
  await userEvent.type(screen.getByRole("textbox"), "10");
  await userEvent.selectOptions(screen.getByRole("combobox"), "Foot");
  expect([...new FormData(screen.getByRole("textbox").form)]).toEqual([["depth", "3.048"]]);
});

it("can be driven by its actions, several to a render", () => {
  const { result } = renderHook(() => useQuantity("Length", { valueUnit: "Inch" }));
  act(() => result.current.setText("1 ft + 6 in"));
  expect(result.current).toMatchObject({
    value: 18,
    hint: "= 1.5 ft",
    equivalent: "18 in",
    unit: "Inch",
    error: null,
  });
  act(() => {
    result.current.commit();
    result.current.stepBy(2);
    result.current.setUnit("Centimeter");
  });
  expect(result.current).toMatchObject({
    value: 42,
    text: "106.68",
    hint: null,
    unit: "Centimeter",
  });
});

it("converts a value that a button set while focus was elsewhere", () => {
  const { result } = renderHook(() => useQuantity("Mass", { valueUnit: "Kilogram" }));
  render(<input {...result.current.inputProps} />);
  act(() => result.current.setText("150"));
  act(() => result.current.setUnit("Pound"));
  expect(result.current.value).toBe(150);
});

it("takes a registry that is made anew on each render", () => {
  const aliases = { Length: { Inch: ["zoll"] } };
  const { result } = renderHook(() =>
    useQuantity("Length", {
      valueUnit: "Inch",
      defaultValue: 1,
      registry: registry.with({ aliases }),
    }),
  );
  act(() => result.current.setText("2 zoll"));
  expect(result.current.value).toBe(2);
});
