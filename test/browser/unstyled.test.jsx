import { render, screen } from "@testing-library/react";
import { ConverterPanel, UnitCombobox } from "react-quantities";
import { connectDevice, defineDevice, DevicePanel } from "react-quantities/device";
import { expect, it, onTestFinished } from "vitest";
import { userEvent } from "vitest/browser";

function dropStyles() {
  const disable = (disabled) => {
    for (const sheet of document.styleSheets) sheet.disabled = disabled;
  };
  disable(true);
  onTestFinished(() => disable(false));
}

const box = (element) => element.getBoundingClientRect();

it("lists one option a line and marks the highlight, with no stylesheet", async () => {
  render(<UnitCombobox quantity="Length" units={["Meter", "Foot", "Yard"]} />);
  await userEvent.click(screen.getByRole("combobox"));
  await userEvent.keyboard("{ArrowDown}");
  const options = screen.getAllByRole("option");
  const marked = () => options.map((option) => !!option.querySelector("svg")?.checkVisibility());
  expect(marked()).toEqual([false, false, false]);
  dropStyles();
  expect(marked()).toEqual([false, true, false]);
  expect(new Set(options.map((option) => box(option).top)).size).toBe(3);
});

it("keeps the two factors apart, with no stylesheet", () => {
  dropStyles();
  const { container } = render(<ConverterPanel />);
  const [first, second] = container.querySelector(".rq-converter-factors").children;
  expect(box(second).top).toBeGreaterThanOrEqual(box(first).bottom);
});

it("keeps a trend line small, with no stylesheet", async () => {
  dropStyles();
  const meter = defineDevice({
    name: "Meter",
    telemetry: { count: { type: "number", label: "Count" } },
  });
  const device = connectDevice(meter, { key: "1", telemetry: { count: () => 7 } });
  const { container } = render(<DevicePanel device={device} />);
  await screen.findByText("7");
  expect(box(container.querySelector(".rq-trend")).height).toBeLessThan(40);
});
