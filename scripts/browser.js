// Finds a Chromium for everything that drives one.
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { brotliDecompressSync } from "node:zlib";

const root = resolve(import.meta.dirname, "..");

const args = [
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Options for Playwright's `chromium.launch`. The browser is the first of: `CHROME_BIN`, an
 * installed Chrome or Chromium, the one in `@sparticuz/chromium` (Linux x64), Playwright's own.
 *
 * @returns {import("playwright").LaunchOptions}
 */
export function launchOptions() {
  const executablePath = process.env.CHROME_BIN || installedBrowser();
  if (executablePath) return { args, executablePath };
  if (process.platform === "linux" && process.arch === "x64") return { args, ...packagedBrowser() };
  execSync("npx playwright install --only-shell chromium", { cwd: root, stdio: "inherit" });
  return { args };
}

function installedBrowser() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const commands = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
  return [
    ...commands.flatMap((command) => PATH.split(delimiter).map((bin) => join(bin, command))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, "Google/Chrome/Application/chrome.exe")] : [],
    ),
  ].find((path) => fs.existsSync(path));
}

// The package unpacks its NSS libraries only on AWS Lambda, and its fonts.conf names fixed folders,
// without which Chromium crashes. So it is unpacked here, with a font configuration of our own.
function packagedBrowser() {
  const source = join(root, "node_modules/@sparticuz/chromium");
  const { version } = JSON.parse(fs.readFileSync(join(source, "package.json"), "utf8"));
  const home = join(root, "node_modules/.cache", `chromium-${version}`);
  if (!fs.existsSync(home)) unpack(join(source, "bin"), home);
  return {
    executablePath: join(home, "chromium"),
    env: {
      ...process.env,
      FONTCONFIG_FILE: join(home, "fonts.conf"),
      LD_LIBRARY_PATH: [join(home, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(":"),
    },
  };
}

/**
 * @param {string} archives
 * @param {string} home
 */
function unpack(archives, home) {
  /** @param {string} name */
  const read = (name) => brotliDecompressSync(fs.readFileSync(join(archives, `${name}.br`)));

  // An interrupted run must not leave half a browser where the next run would trust it.
  fs.mkdirSync(dirname(home), { recursive: true });
  const draft = fs.mkdtempSync(`${home}-`);
  fs.writeFileSync(join(draft, "chromium"), read("chromium"), { mode: 0o755 });
  for (const name of ["al2023.tar", "swiftshader.tar", "fonts.tar"]) {
    execFileSync("tar", ["-xf", "-", "-C", draft], { input: read(name) });
  }
  fs.writeFileSync(
    join(draft, "fonts.conf"),
    `<fontconfig>
      <dir prefix="relative">fonts</dir>
      <dir>/usr/share/fonts</dir>
      <cachedir prefix="xdg">fontconfig</cachedir>
      <include ignore_missing="yes">/etc/fonts/conf.d</include>
    </fontconfig>`,
  );
  fs.renameSync(draft, home);
}
