import { render, screen } from "@testing-library/react";
import { ConverterPanel, registry, UnitCombobox } from "react-quantities";
import { afterEach, expect, it } from "vitest";
import { page, userEvent } from "vitest/browser";

afterEach(() => page.viewport(1024, 768));

it.each(["ltr", "rtl"])("keeps the list on a 320 px screen and unclipped, %s", async (dir) => {
  await page.viewport(320, 480);
  render(
    <div dir={dir} style={{ margin: "400px 0 0 190px", width: 110, overflow: "hidden", scale: 1 }}>
      <UnitCombobox quantity="HeatFlux" />
    </div>,
  );
  await userEvent.click(screen.getByRole("combobox"));
  const list = screen.getByRole("listbox");
  const { left, right, top, bottom } = list.getBoundingClientRect();
  expect([left >= 0, right <= 320, top >= 0, bottom <= 480]).toEqual([true, true, true, true]);
  expect(list.scrollWidth).toBe(list.clientWidth);
  expect(list.contains(document.elementFromPoint(left + 8, top + 8))).toBe(true);
});

it("picks by pointer inside a label, and Tab skips the open list", async () => {
  render(
    <>
      <label>
        Unit <UnitCombobox quantity="Length" id="unit" />
      </label>
      <button>Next</button>
    </>,
  );
  const box = screen.getByRole("combobox");
  await userEvent.click(box);
  await userEvent.keyboard("ya");
  await userEvent.click(screen.getByRole("option", { name: "yards yd" }));
  expect([box.value, box.ariaExpanded]).toEqual(["yards", "false"]);
  await userEvent.keyboard("{ArrowDown}{ArrowDown}{Tab}");
  expect(box.value).toBe("miles");
  expect(document.activeElement.textContent).toBe("Next");
});

it("fits every quantity into 320 px", async () => {
  await page.viewport(320, 480);
  const { container, rerender } = render(<div />);
  for (const { name, defaultUnit } of registry.infos) {
    rerender(
      <ConverterPanel state={{ quantity: name, value: "123456789.5", unit: defaultUnit }} />,
    );
    expect(container.scrollWidth, name).toBe(container.clientWidth);
  }
});

it("works from the keyboard alone", async () => {
  render(<ConverterPanel />);
  const value = (name) => screen.getByRole("textbox", { name }).value;
  await userEvent.keyboard("{Tab}500 ML to L{Enter}{Tab}{Enter}");
  expect(value("To")).toBe("0.5");
  // The quantity, the number and its unit, then past the swap button to the other unit.
  await userEvent.keyboard("{Tab}mass{Tab}3{Tab}lb{Tab}{Tab}{Tab}oz{Enter}");
  expect([value("From"), value("To")]).toEqual(["3", "48"]);
  await userEvent.keyboard("{Shift>}{Tab}{Tab}{/Shift} ");
  expect([value("From"), value("To")]).toEqual(["48", "3"]);
  await userEvent.keyboard("{Tab}{Tab}{Tab}{Enter}{Tab}");
  expect(screen.getByRole("rowheader", { name: /^grains/ })).toBeVisible();
  expect(document.activeElement.ariaLabel).toBe("Copy the value in micrograms");
});
