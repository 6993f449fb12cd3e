import { render, screen } from "@testing-library/react";
import { UnitCombobox } from "react-quantities";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";

it("opens the list just under the input in a browser with no popovers", async () => {
  const { container } = render(<UnitCombobox quantity="Length" units={["Meter", "Foot"]} />);
  const popup = container.querySelector(".rq-combobox-popup");
  popup.showPopover = undefined;
  const input = screen.getByRole("combobox");
  const closed = input.getBoundingClientRect();

  await userEvent.click(input);
  expect(input.getBoundingClientRect().bottom).toBe(closed.bottom);
  const gap = popup.getBoundingClientRect().top - closed.bottom;
  expect(gap).toBeGreaterThanOrEqual(0);
  expect(gap).toBeLessThan(8);
});
