import { configure, render, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { renderToString } from "react-dom/server";
import { field, QuantityProvider } from "react-quantities";
import { connectDevice, defineDevice, DevicePanel, writable } from "react-quantities/device";
import { expect, test, vi } from "vitest";
import { startOven } from "../../hooks/device/server.js";

configure({ asyncUtilTimeout: 20_000 });
const US = { version: 1, system: "us" };
const panel = (device) => (
  <QuantityProvider preferences={US}>
    <DevicePanel device={device} interval={20} staleAfter={60_000} />
  </QuantityProvider>
);
const input = (name) => screen.getByRole("textbox", { name });
const tile = (label) => screen.getByText(label).parentElement;

async function setup() {
  const oven = await startOven();
  const { rerender } = render(panel(oven.device));
  await waitFor(() => expect(input("Target")).toHaveValue("356"));
  async function polled() {
    const count = oven.sent("GET target").length;
    await waitFor(() => expect(oven.sent("GET target").length).toBeGreaterThan(count + 2));
  }
  return { ...oven, rerender, polled };
}

async function retype(name, text) {
  await userEvent.clear(input(name));
  await userEvent.keyboard(text);
}

test("marks a failed reading in words, and breaks the trend line there", async () => {
  const { faults } = await setup();
  await waitFor(() => expect(tile("Heat")).toHaveTextContent(/^Heat68\s?°F$/));
  faults["GET heat"] = 500;
  await waitFor(() =>
    expect(tile("Heat")).toHaveTextContent(/^HeatReading failed Last: 68\s?°F at/),
  );
  delete faults["GET heat"];
  const line = tile("Heat").querySelector("path");
  await waitFor(() => expect(line.getAttribute("d").match(/M/g)).toHaveLength(2));
});

test("polls leave typed text alone, and Escape gives the field back", async () => {
  const { state, polled, sent } = await setup();
  for (const [text, target, shown] of [
    ["40", 100, "212"],
    ["4 zz", 100, "212"],
    ["5 zz", 0, "32"],
  ]) {
    await retype("Target", text);
    state.target = target;
    await userEvent.tab();
    await polled();
    expect(input("Target")).toHaveValue(text);
    await userEvent.keyboard("{Escape}");
    expect(input("Target")).toHaveValue(shown);
    expect(screen.queryByText("Not sent yet.")).toBeNull();
  }
  expect(sent("PUT")).toEqual([]);
});

test("a failed write keeps what was typed, and can be sent again", async () => {
  const { faults, polled, state } = await setup();
  faults["PUT target"] = 503;
  await retype("Target", "392{Enter}");
  await screen.findByText("HTTP 503");
  await polled();
  expect(input("Target")).toHaveValue("392");
  delete faults["PUT target"];
  await userEvent.click(screen.getByRole("button", { name: "Set Target" }));
  await screen.findByText("Sent.");
  expect(state.target).toBe(200);
  state.target = 100;
  await waitFor(() => expect(input("Target")).toHaveValue("212"));
});

test("text typed during a write outlasts it, and a value past a limit is not sent", async () => {
  const { hold, polled, sent } = await setup();
  const release = hold("PUT target");
  await retype("Target", "392{Enter}{Enter}0");
  release();
  await polled();
  await userEvent.keyboard("{Enter}");
  await screen.findByText(/Enter 572\s?°F or less/);
  expect(input("Target")).toHaveValue("3920");
  expect(sent("PUT")).toEqual(["PUT target 200"]);
});

test("what was typed for one device is not offered to the next", async () => {
  const { rerender } = await setup();
  await retype("Target", "400");
  rerender(panel((await startOven({ target: 100 })).device));
  await waitFor(() => expect(input("Target")).toHaveValue("212"));
});

test("runs a command once, in the declared unit", async () => {
  const { sent, hold } = await setup();
  await userEvent.click(screen.getByRole("button", { name: "Bake" }));
  const release = hold("POST bake");
  await retype("Time", "2 min{Enter}{Enter}");
  release();
  expect(await screen.findByText(/Job/)).toHaveTextContent("Job: 1");
  expect(sent("POST")).toEqual(['POST bake {"time":120}']);
});

test("edits each kind of value, in components of one model", async () => {
  const lamp = defineDevice({
    name: "Lamp",
    properties: {
      on: writable({ type: "boolean", label: "Power" }),
      tint: writable({ type: "color", label: "Tint" }),
      aim: writable({ type: "vector", label: "Aim", axes: ["pan", "tilt"] }),
    },
  });
  const room = defineDevice({
    name: "Room",
    components: { a: lamp, b: { label: "Desk", device: lamp } },
  });
  const write = vi.fn();
  const access = (value) => ({ read: () => value, write: (next) => write(next) });
  const driver = (on) => ({
    properties: { on: access(on), tint: access("#000000"), aim: access({ pan: 1, tilt: 2 }) },
  });
  render(
    panel(connectDevice(room, { key: "1", components: { a: driver(true), b: driver(null) } })),
  );
  const [first, desk] = ["Lamp", "Desk"].map((name) => within(screen.getByRole("group", { name })));
  await desk.findByText("No reading");
  await waitFor(() => expect(first.getByLabelText("Power")).toHaveValue("true"));
  expect(desk.getByLabelText("Power")).toHaveValue("");

  await userEvent.selectOptions(desk.getByLabelText("Power"), "Off");
  await userEvent.click(desk.getByRole("button", { name: "Set Power" }));
  await userEvent.type(desk.getByLabelText("Tint"), "{Backspace}{Enter}f{Enter}");
  await userEvent.type(desk.getByLabelText("tilt"), ",5{Enter}");
  expect(write.mock.calls.flat()).toEqual([false, "#00000f", { pan: 1, tilt: 2.5 }]);
});

test("a server renders it without reaching the device", async () => {
  const { device, readHeat } = await startOven();
  expect(renderToString(panel(device))).toContain("Reading…");
  expect(readHeat).not.toHaveBeenCalled();
});

const heat = (format) => field("Temperature", "DegreeCelsius", { label: "Level", format });

test.each([
  ["21.3 °C", heat(), Math.fround(21.3)],
  ["21.2999992 °C", heat({ maximumFractionDigits: 7 }), Math.fround(21.3)],
  ["1,013.2534 °C", heat(), 1013.2534],
  ["0.3", { type: "number", label: "Level" }, 0.1 + 0.2],
  ["123,456,789,012", { type: "number", label: "Level" }, 123456789012],
])("shows a reading in its own unit as %s", async (text, level, value) => {
  const sensor = defineDevice({ name: "Sensor", telemetry: { level } });
  render(
    <DevicePanel device={connectDevice(sensor, { key: "1", telemetry: { level: () => value } })} />,
  );
  await waitFor(() => expect(tile("Level").textContent.replace(/\s/g, " ")).toBe(`Level${text}`));
});
