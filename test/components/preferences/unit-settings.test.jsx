import { screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { defineQuantity, httpStore, quantity, UnitSettings } from "react-quantities";
import { expect, test } from "vitest";
import { startServer } from "./server.js";
import { eventually, renderApp, shownUnit } from "./setup.jsx";

const select = (name) => screen.getByRole("combobox", { name });
const press = (name) => userEvent.click(screen.getByRole("button", { name }));

async function start(props, stored, prepare) {
  const server = await startServer({ "/me": stored });
  prepare?.(server);
  const app = renderApp({ store: httpStore(server.url()), children: <UnitSettings {...props} /> });
  await eventually(() => expect(app.state.status).not.toBe("loading"));
  return { server, app };
}

test("the system, a unit and the digits change the samples and the fields", async () => {
  const mass = { quantity: "Mass", sample: quantity("Mass", 1, "Kilogram") };
  const { server, app } = await start({
    quantities: [mass, { quantity: "Mass", usage: "person" }],
  });
  await userEvent.selectOptions(select("Measurement system"), "UK");
  expect(select("Body weight")).toHaveDisplayValue("Automatic (st lb)");
  expect(select("Mass")).toHaveAccessibleDescription(/^Example: 2.20462\slb$/);

  await userEvent.selectOptions(select("Mass"), "Ounce");
  await userEvent.selectOptions(select("Significant digits"), "3");
  await userEvent.selectOptions(select("Body weight"), "Kilogram");
  expect(select("Mass")).toHaveAccessibleDescription(/^Example: 35.3\soz$/);
  expect(screen.getByRole("textbox")).toHaveValue("353");
  await app.reaches("ready");
  expect(server.documents["/me"]).toEqual({
    version: 1,
    system: "uk",
    units: { Mass: "Ounce", "Mass/person": "Kilogram" },
    significantDigits: 3,
  });

  await userEvent.selectOptions(select("Mass"), "Automatic (lb)");
  expect(shownUnit()).toBe("Pound");
  await app.reaches("ready");
});

test("reset clears a listed custom quantity too", async () => {
  const Heat = defineQuantity({ name: "Heat", units: [{ name: "Scoville", symbol: "SHU" }] });
  const stored = { version: 1, significantDigits: 7, units: { Heat: "Scoville", Other: "X" } };
  const { server, app } = await start({ quantities: [Heat] }, stored);
  expect(select("Significant digits")).toHaveValue("7");
  await press("Reset to defaults");
  await app.reaches("ready");
  expect(server.documents["/me"]).toEqual({ version: 1, units: { Other: "X" } });
});

test("it says that it is saving, has saved, or has not", async () => {
  const { server, app } = await start();
  const save = server.hold("PUT");
  await userEvent.selectOptions(select("Mass"), "Stone");
  expect(screen.getByRole("status")).toHaveTextContent("Saving…");
  save.release();
  await app.reaches("ready");
  expect(screen.getByRole("status")).toHaveTextContent("Saved.");

  server.answer("PUT", 500);
  await userEvent.selectOptions(select("Mass"), "Gram");
  await app.reaches("error");
  expect(screen.getByRole("alert")).toHaveTextContent("could not be saved");
  expect(select("Mass")).toHaveValue("Stone");
});

test("a failed load can be tried again", async () => {
  const stored = { version: 1, system: "us" };
  const { app } = await start({}, stored, (server) => server.answer("GET", 500));
  expect(screen.getByRole("alert")).toHaveTextContent("could not be loaded");
  await press("Try again");
  await app.reaches("ready");
  expect(select("Measurement system")).toHaveValue("us");
});

test("rows take their own label and units, and translations apply", async () => {
  await start({
    quantities: [
      { quantity: "Length", usage: "shelf", units: ["Inch", "Centimeter"] },
      { quantity: "Duration", label: "Timers" },
    ],
    translations: { messages: { settingsTitle: "Einheiten" }, quantities: { Length: "Länge" } },
  });
  const values = [...select("Länge (shelf)").options].map((option) => option.value);
  expect(values).toEqual(["", "Inch", "Centimeter"]);
  expect(screen.getByRole("group", { name: "Einheiten" })).toContainElement(select("Timers"));
});
