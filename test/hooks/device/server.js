import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { field } from "react-quantities";
import { connectDevice, defineDevice, writable } from "react-quantities/device";
import { onTestFinished, vi } from "vitest";

export const oven = defineDevice({
  name: "Oven",
  telemetry: { heat: field("Temperature", "DegreeCelsius", { label: "Heat" }) },
  properties: {
    target: writable(field("Temperature", "DegreeCelsius", { label: "Target", max: 300 })),
    mode: writable({ type: "enum", label: "Mode", values: { fan: "Fan", grill: "Grill" } }),
    serial: { type: "string", label: "Serial" },
  },
  commands: {
    bake: {
      label: "Bake",
      args: { time: field("Duration", "Second", { label: "Time", min: 1 }) },
      result: { type: "number", label: "Job" },
    },
  },
});

/** An oven on loopback. `state` holds its values, and `faults` a status or a promise by request. */
export async function startOven(initial) {
  const state = { heat: 20, target: 180, mode: "fan", serial: "A1", bake: 1, ...initial };
  const faults = {};
  const requests = [];
  const server = createServer(async (request, response) => {
    const name = request.url.slice(1);
    const body = await text(request);
    const id = `${request.method} ${name}`;
    requests.push(`${id} ${body}`.trim());
    // A slow read answers with what was there when it arrived.
    const answer = JSON.stringify(state[name]);
    const status = (await faults[id]) ?? 200;
    if (status === 200 && request.method === "PUT") state[name] = JSON.parse(body);
    response.writeHead(status).end(answer);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });

  const url = `http://127.0.0.1:${server.address().port}`;
  async function ask(method, name, value) {
    const response = await fetch(`${url}/${name}`, { method, body: JSON.stringify(value) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  const access = (name) => ({
    read: () => ask("GET", name),
    write: (value) => ask("PUT", name, value),
  });
  const readHeat = vi.fn(() => ask("GET", "heat"));
  return {
    state,
    faults,
    readHeat,
    sent: (start) => requests.filter((request) => request.startsWith(start)),
    /** Holds such requests until the function that it returns is called. */
    hold(id) {
      let release;
      faults[id] = new Promise((resolve) => (release = resolve));
      return release;
    },
    device: connectDevice(oven, {
      key: url,
      telemetry: { heat: readHeat },
      properties: { target: access("target"), mode: access("mode"), serial: access("serial") },
      commands: { bake: (args) => ask("POST", "bake", args) },
    }),
  };
}
