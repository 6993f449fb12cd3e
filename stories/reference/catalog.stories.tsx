import type { Meta, StoryObj } from "@storybook/react-vite";
import { registry } from "react-quantities";
import { expect, waitFor } from "storybook/test";
import { Catalog } from "./catalog.js";

export default {
  title: "Reference/Quantities and units",
  component: Catalog,
  tags: ["!autodocs"],
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** Results are drawn after the typing, which takes a while on a busy machine. */
const PATIENT = { timeout: 20_000 };

export const All: StoryObj = {
  async play({ canvas }) {
    await expect(canvas.getByRole("status")).toHaveTextContent(
      `${registry.names.length} quantities`,
    );
    await expect(canvas.queryByRole("table")).toBeNull();
  },
};

export const Search: StoryObj = {
  async play({ canvas, userEvent }) {
    const box = canvas.getByRole("searchbox");
    await userEvent.click(canvas.getByText("Torque", { selector: "strong" }));
    await expect(await canvas.findByRole("row", { name: /^NewtonMeter / }, PATIENT)).toBeVisible();

    await userEvent.type(box, "zzz");
    await waitFor(
      () => expect(canvas.getByRole("status")).toHaveTextContent("Nothing matches"),
      PATIENT,
    );

    await userEvent.clear(box);
    await userEvent.type(box, "ounce");
    const row = await canvas.findByRole("row", { name: /^TroyOunce / }, PATIENT);
    await expect(row).toHaveTextContent("0.0311034768 kg");
    await waitFor(
      () => expect(canvas.queryByText("Length", { selector: "strong" })).toBeNull(),
      PATIENT,
    );
  },
};
