import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { chromium } from "playwright";
import { expect } from "playwright/test";
import { preview } from "vite";
import { launchOptions } from "../../scripts/browser.js";
import { buildApp, bundle, committed, createApp, devDependencies, packed, run } from "./apps.js";

const REACT_19 = Object.fromEntries(
  ["react", "react-dom", "@types/react", "@types/react-dom"].map((name) => [
    name,
    devDependencies[name],
  ]),
);
const REACT_18 = {
  react: "18.2.0",
  "react-dom": "18.2.0",
  "@types/react": "18.2.79",
  "@types/react-dom": "18.2.25",
};

const INSTALLS = [
  { title: "from npm pack, on React 18.2", publish: packed, react: REACT_18 },
  { title: "from a Git URL, on React 19", publish: committed, react: REACT_19 },
];

for (const { title, publish, react } of INSTALLS) {
  describe(`installed ${title}`, () => {
    let folder, app;

    before(() => {
      folder = mkdtempSync(join(tmpdir(), "react-quantities-"));
      app = createApp(folder, { ...react, "react-quantities": publish(folder) });
    });
    after(() => rmSync(folder, { recursive: true, force: true }));

    it('type-checks, and unit="Meter" on a Mass field does not', () => {
      run(app, "npx tsc");
      run(app, "npx tsc --module nodenext --moduleResolution nodenext");
    });

    it('marks the field "use client", and leaves the entry points to the server', () => {
      const isClient = (file) =>
        /^["']use client["']/.test(
          readFileSync(join(app, "node_modules/react-quantities/dist", file), "utf8"),
        );
      assert.equal(isClient("field.js"), true);
      assert.equal(isClient("index.js"), false);
      assert.equal(isClient("core/index.js"), false);
    });

    it("renders every component on the server, with no warning", () => {
      const env = { NODE_ENV: "development" };
      run(app, "npx vite build --mode development --outDir dist/parts --ssr src/parts.tsx", env);
      const { stdout, stderr } = run(app, "node dist/parts/parts.js", env);
      assert.equal(stderr, "");
      assert.match(stdout, />250\sg</);
    });

    it("has the same catalog in a bundle, where it is packed, as in Node", async () => {
      const { file, code } = await bundle(app, "src/catalog.js");
      // The plain form names each prefix in a call. Only Mass comes in that form here.
      assert.equal(code.match(/Femto.,\s*.Pico/g).length, 1);
      const plain = JSON.parse(run(app, "node src/catalog.js").stdout);
      assert.ok(plain.quantities.length > 100);
      assert.deepEqual(JSON.parse(run(app, `node ${file}`).stdout), plain);
      assert.equal(plain.isOneMass, true);
    });

    // Only development builds of React warn; only production builds show what bundlers drop.
    for (const mode of ["development", "production"]) {
      describe(`built for ${mode}`, () => describeBuild(() => app, mode));
    }
  });
}

function describeBuild(getApp, mode) {
  let build, server, browser;

  before(async () => {
    build = buildApp(getApp(), mode);
    server = await preview({
      configFile: false,
      root: getApp(),
      build: { outDir: build.outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    browser = await chromium.launch(launchOptions());
  });
  after(async () => {
    await browser?.close();
    await server?.close();
  });

  /** A test on the hydrated page, which also fails on any warning or error in the console. */
  function inBrowser(name, steps) {
    it(name, async () => {
      const page = await browser.newPage();
      const complaints = [];
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("console", (message) => {
        if (["warning", "error"].includes(message.type())) complaints.push(message.text());
      });
      try {
        await page.goto(server.resolvedUrls.local[0]);
        await page.waitForSelector("[data-hydrated]");
        await steps(page);
      } finally {
        await page.close();
        // A complaint is the likelier cause of a failed step, so it is what gets reported.
        assert.deepEqual(complaints, []);
      }
    });
  }

  const textbox = (page, name) => page.getByRole("textbox", { name, exact: true });

  it("renders on the server, with no warning", async () => {
    assert.equal(build.serverWarnings, "");
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(server.resolvedUrls.local[0]);
    await expect(textbox(page, "Load")).toHaveValue("70");
  });

  inBrowser("hydrates with no warning, and has the stylesheet", async (page) => {
    await expect(textbox(page, "Load")).toHaveValue("70");
    const css = await page.evaluate(() =>
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
    );
    assert.match(css.join(""), /--rq-/);
    // Vite rewrites `light-dark()` with variables that exist only if some rule sets `color-scheme`.
    assert.ok(
      !css.some((rule) => rule.includes("var(--lightningcss-light")) ||
        css.some((rule) => rule.includes("--lightningcss-light:")),
      "light-dark() gives no valid colour in an app that sets no color-scheme",
    );
  });

  inBrowser("shows how 2 lb 4 oz was read, and submits it in kilograms", async (page) => {
    await textbox(page, "Weight").pressSequentially("2 lb 4 oz");
    await expect(page.getByRole("form", { name: "empty" })).toContainText(/= 2\.25\slb/, {
      useInnerText: true,
    });
    await page.keyboard.press("Enter");
    // 2.25 × 0.45359237 kg, the international pound.
    await expect(page.getByTestId("empty-submitted")).toHaveText('["1.0205828325"]');
  });

  inBrowser("keeps 3 m on screen, says why it is wrong, and does not submit", async (page) => {
    const input = textbox(page, "Weight");
    await input.pressSequentially("3 m");
    await input.press("Enter");
    await expect(input).toHaveAttribute("aria-invalid", "true");
    await expect(input).toHaveAccessibleDescription(/length.*mass|mass.*length/i);
    const form = page.getByRole("form", { name: "empty" });
    await expect(form).toContainText(/length/i, { useInnerText: true });
    await form.getByRole("button", { name: "Save" }).click();
    await expect(input).toHaveValue("3 m");

    // The first thing submitted is the mended value, so nothing went before it.
    await input.fill("3 kg");
    await input.press("Enter");
    await expect(page.getByTestId("empty-submitted")).toHaveText('["3"]');
  });

  inBrowser("keeps 70 kg exact through pounds and back, with no onChange", async (page) => {
    const input = textbox(page, "Load");
    const picker = page.getByRole("combobox", { name: "Load unit", exact: true });
    await picker.selectOption({ value: "Pound" });
    // 70 / 0.45359237 = 154.3235835..., to six digits.
    await expect(input).toHaveValue("154.324");
    await input.focus();
    await page.keyboard.press("Tab");
    await expect(picker).toBeFocused();
    await page.keyboard.press("Tab");
    await picker.selectOption({ value: "Kilogram" });
    await expect(input).toHaveValue("70");
    await input.press("Enter");
    await expect(page.getByTestId("filled-submitted")).toHaveText('["70"]');
    await expect(page.getByTestId("changes")).toHaveText("[]");

    // An edit does fire it, so the silence above means something.
    await input.fill("71");
    await expect(page.getByTestId("changes")).toHaveText("[71]");
  });

  inBrowser("converts with no float noise", async (page) => {
    await expect(page.getByTestId("inches")).toHaveText("12");
    await expect(page.getByTestId("fahrenheit")).toHaveText("32");
  });

  it("bundles neither React Query nor downshift", () => {
    const bundled = (name) => build.modules.filter((id) => id.includes(`/node_modules/${name}/`));
    assert.notDeepEqual(bundled("react-quantities"), []);
    for (const name of ["@tanstack/react-query", "@tanstack/query-core", "downshift"]) {
      assert.ok(existsSync(join(getApp(), "node_modules", name)), `${name} is installed`);
      assert.deepEqual(bundled(name), []);
    }
  });
}
