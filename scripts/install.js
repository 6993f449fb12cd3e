// Installs what is missing, so that `npm start` and `npm test` work on a fresh clone.
// Usage: node scripts/install.js [folder with a package-lock.json, such as scripts/cldr]
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(import.meta.dirname, "..", process.argv[2] ?? ".");

/** @param {string} path */
const readJSON = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));

/** @param {[string, { version: string, optional?: boolean }]} entry */
function isSatisfied([path, { version, optional }]) {
  if (path === "" || optional) return true;
  const manifest = join(path, "package.json");
  return existsSync(join(folder, manifest)) && readJSON(manifest).version === version;
}

if (!Object.entries(readJSON("package-lock.json").packages).every(isSatisfied)) {
  console.log("Installing dependencies...");
  // Without scripts, `prepare` does not build the library: stories and tests use the source.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: folder,
    stdio: "inherit",
  });
}
