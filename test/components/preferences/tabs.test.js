// @vitest-environment node
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchOptions } from "../../../scripts/browser.js";
import { sourceAliases } from "../../../scripts/entries.js";

const NAME = "react-quantities:preferences";
const PAGE =
  '<!doctype html><meta charset="utf-8"><main></main><script type="module" src="/app.js"></script>';
let browser, server;

beforeAll(async () => {
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    resolve: { alias: sourceAliases },
    build: { write: false, rolldownOptions: { input: join(import.meta.dirname, "tabs-page.jsx") } },
  });
  server = createServer(({ url }, response) => {
    const [type, body] = url === "/app.js" ? ["javascript", output[0].code] : ["html", PAGE];
    if (url === "/sandboxed")
      response.setHeader("Content-Security-Policy", "sandbox allow-scripts");
    response.writeHead(200, { "Content-Type": `text/${type}`, "Access-Control-Allow-Origin": "*" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  browser = await chromium.launch(launchOptions());
}, 120_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function openTabs() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
    await tab.locator("[data-status=ready]").waitFor();
  }
  return tabs;
}

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const choose = (tab, name, unit) => tab.getByLabel(name, { exact: true }).selectOption(unit);
const weight = (tab) => poll(() => tab.getByRole("textbox").inputValue());
const alert = (tab) => poll(() => tab.getByRole("alert").textContent());
const storage = (tab) => poll(() => tab.evaluate((name) => localStorage.getItem(name), NAME));
const write = (tab, text) => tab.evaluate((args) => localStorage.setItem(...args), [NAME, text]);

test("tabs follow each other, keep each other's entries, and survive a reload", async () => {
  const [one, other] = await openTabs();
  await choose(one, "Mass", "Gram");
  await weight(other).toBe("10000");
  await choose(other, "Length", "Inch");
  await storage(one).toBe('{"version":1,"units":{"Mass":"Gram","Length":"Inch"}}');
  await one.reload();
  await weight(one).toBe("10000");

  await one.evaluate(() => localStorage.clear());
  await weight(other).toBe("22.0462");
});

test("a newer version written by another tab is left alone", async () => {
  const [one, other] = await openTabs();
  await write(other, '{"version":2}');
  await alert(one).toMatch(/newer version/);
  await choose(one, "Mass", "Gram");
  await alert(one).toMatch(/undone.*newer version/);
  await storage(one).toBe('{"version":2}');
});

test("corrupt storage is reported, and a reset mends it for every tab", async () => {
  const [one, other] = await openTabs();
  await write(other, "{oops");
  await other.reload();
  for (const tab of [one, other]) await alert(tab).toMatch(/damaged/);
  await weight(other).toBe("22.0462");
  await other.getByRole("button", { name: "Reset to defaults" }).click();
  await storage(one).toBe('{"version":1}');
  for (const tab of [one, other]) await poll(() => tab.getByRole("alert").count()).toBe(0);
});

test("full storage is reported, and the change is undone", async () => {
  const [tab] = await openTabs();
  await tab.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await choose(tab, "Mass", "Gram");
  await alert(tab).toMatch(/undone.*full/);
  await weight(tab).toBe("22.0462");
});

test("blocked storage is reported, and the fields work", async () => {
  const [tab] = await openTabs();
  // A sandboxed page has no origin, so the browser denies it storage.
  await tab.goto(new URL("/sandboxed", tab.url()).href);
  await alert(tab).toMatch(/does not let the site store/);
  await choose(tab, "Mass", "Gram");
  await weight(tab).toBe("10000");
});
