import { getHeapStatistics } from "node:v8";
import { converter } from "../../dist/core/index.js";
import { race, report, typedDecimals, verdict } from "../measure.js";

const COUNT = 1_000_000;
const input = Float64Array.from(typedDecimals(COUNT));
const output = new Float64Array(COUNT);
const toKilograms = converter("Mass", "Pound", "Kilogram");

function ours() {
  for (let i = 0; i < COUNT; i++) output[i] = toKilograms(input[i]);
  return output[1];
}

function bare() {
  for (let i = 0; i < COUNT; i++) output[i] = input[i] * 0.45359237;
  return output[1];
}

const times = race({ ours, bare }, COUNT);
report("converter() over a million values", times.ours, "a multiplication", times.bare, 5);

// The young generation is made large enough that nothing is collected in between.
globalThis.gc();
const before = getHeapStatistics().used_heap_size;
ours();
const bytes = (getHeapStatistics().used_heap_size - before) / COUNT;
verdict("  allocation", `${bytes.toFixed(2)} bytes for each value`, "none", bytes < 0.1);
