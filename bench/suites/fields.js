import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright";
import { build, preview } from "vite";
import { launchOptions } from "../../scripts/browser.js";
import { median, report, verdict } from "../measure.js";

const outDir = mkdtempSync(join(tmpdir(), "fields-"));
const config = {
  configFile: false,
  logLevel: "error",
  root: join(import.meta.dirname, "../page"),
  build: { outDir },
  preview: { host: "127.0.0.1", port: 0 },
};
await build(config);
const server = await preview(config);
const browser = await chromium.launch(launchOptions());

async function open() {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.goto(server.resolvedUrls.local[0]);
  async function metric(name) {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find((each) => each.name === name).value;
  }
  async function heap() {
    for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
    return (await metric("JSHeapUsedSize")) / 1000;
  }
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  async function mount(kind, count) {
    if ((await page.evaluate(([...job]) => window.mount(...job), [kind, count])) !== count)
      throw new Error(kind);
    await painted();
  }
  return {
    page,
    metric,
    heap,
    mount,
    unmount: () => page.evaluate(() => window.unmount()).then(painted),
  };
}

/** Milliseconds of the main thread's CPU in a new page, from the render to the paint. */
async function cpuToMount(kind, count) {
  const { page, metric, mount } = await open();
  const before = await metric("TaskDuration");
  await mount(kind, count);
  const after = await metric("TaskDuration");
  await page.close();
  return (after - before) * 1000;
}

try {
  const rounds = [];
  for (let round = 0; round < 7; round++) {
    rounds.push([
      await cpuToMount("ours", 1000),
      await cpuToMount("aria", 1000),
      await cpuToMount("ours", 100),
    ]);
  }
  const [ours, aria, tenth] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])));
  report("mounting 1,000 fields", ours, "React Aria", aria, 0.5, "ms");
  report("  growth", ours, "100 fields", tenth, 10, "ms");

  const { page, heap, mount, unmount } = await open();
  await mount("ours", 1000);
  await page.evaluate(() => window.rendered.clear());
  await page.locator("input").first().press("7");
  const count = await page.evaluate(() => window.rendered.size);
  verdict("one keystroke among 1,000 fields", `${count} rendered`, "1", count === 1);

  // The first rounds compile code and fill React's pools.
  async function churn(times) {
    for (let round = 0; round < times; round++) await unmount().then(() => mount("ours", 1000));
    await unmount();
    return heap();
  }
  const warm = await churn(5);
  const afterFields = await churn(10);
  verdict(
    "heap after 10,000 more fields",
    `${(afterFields - warm).toFixed(0)} kB more`,
    "< 100 kB",
    afterFields - warm < 100,
  );

  async function typeJunk(from) {
    await page.evaluate((start) => {
      for (let n = start; n < start + 10_000; n++)
        window.parseQuantity("Mass", `${n} k${n.toString(36)}/${n % 7}g`);
    }, from);
    return heap();
  }
  const typed = await typeJunk(0);
  const growth = (await typeJunk(10_000)) - typed;
  verdict(
    "heap after 10,000 more different texts",
    `${growth.toFixed(0)} kB more`,
    "< 100 kB",
    growth < 100,
  );
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
