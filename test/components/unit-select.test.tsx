import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { Length, UnitSelect } from "react-quantities";
import { expect, it, vi } from "vitest";

const select = () => screen.getByRole("combobox");
const values = () => [...select().options].map((option) => option.value);

it("offers every unit, the common and mixed ones first, by symbol and name", () => {
  render(<UnitSelect quantity="Length" />);
  expect(values().slice(0, 9)).toEqual([
    "Millimeter",
    "Centimeter",
    "Meter",
    "Kilometer",
    "Inch",
    "Foot",
    "Yard",
    "Mile",
    "Foot+Inch",
  ]);
  expect(values()).toHaveLength(Length.units.length + 1);
  expect(select().selectedOptions[0]).toHaveTextContent("m – meters");
  expect(select()).toHaveAccessibleName("Length unit");
});

it("submits and resets in a form", async () => {
  const onChange = vi.fn();
  render(
    <form>
      <UnitSelect quantity="Mass" name="unit" defaultValue="Pound" onChange={onChange} />
      <button type="reset" />
    </form>,
  );
  await userEvent.selectOptions(select(), "Stone+Pound");
  expect([new FormData(select().form).get("unit"), onChange.mock.calls]).toEqual([
    "Stone+Pound",
    [["Stone+Pound"]],
  ]);
  await userEvent.click(screen.getByRole("button"));
  expect(select()).toHaveValue("Pound");
});

it("follows a parent, and a change of quantity", async () => {
  const { rerender } = render(<UnitSelect quantity="Mass" value="Gram" />);
  await userEvent.selectOptions(select(), "Pound");
  expect(select()).toHaveValue("Gram");
  rerender(<UnitSelect quantity="Volume" />);
  expect(select()).toHaveValue("Liter");
});

it("names units in the locale's language", () => {
  render(<UnitSelect quantity="Information" locale="fr-FR" units={["Megabyte"]} />);
  expect(select()).toHaveTextContent("Mo – mégaoctets");
});
