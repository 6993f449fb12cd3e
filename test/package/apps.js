// Makes apps that install the library as its users do.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const root = resolve(import.meta.dirname, "../..");

export const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

// Run from a Git hook, these would point Git at the checkout in place of the copy.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name)),
);

/** Runs a command, and throws with all its output if it fails. */
export function run(cwd, command, env = {}) {
  const result = spawnSync(command, {
    cwd,
    env: { ...inherited, ...env },
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status !== 0) {
    throw new Error(`\`${command}\` failed in ${cwd}\n${result.stdout}${result.stderr}`);
  }
  return result;
}

/** Packs the library into `folder`, and returns the specifier that installs it. */
export function packed(folder) {
  run(root, `npm pack --pack-destination "${folder}"`);
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  return `file:${join(folder, tarball)}`;
}

/** Commits the working tree to a new repository in `folder`, so that uncommitted work is tested. */
export function committed(folder) {
  const repository = join(folder, "repository");
  const { stdout } = run(root, "git ls-files -z --cached --others --exclude-standard");
  for (const file of stdout.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  run(repository, "git init --quiet && git add --all");
  run(
    repository,
    "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet --message Snapshot",
  );
  return `git+${pathToFileURL(repository)}`;
}

/** Creates the app in `folder` and installs it, with these dependencies and its tools. */
export function createApp(folder, dependencies) {
  const app = join(folder, "app");
  cpSync(join(import.meta.dirname, "app"), app, { recursive: true });
  const tools = ["@vitejs/plugin-react", "typescript", "vite"];
  const manifest = {
    private: true,
    type: "module",
    dependencies,
    devDependencies: Object.fromEntries(tools.map((name) => [name, devDependencies[name]])),
  };
  writeFileSync(join(app, "package.json"), JSON.stringify(manifest, null, 2));
  run(app, "npm install --include=dev --prefer-offline --no-audit --no-fund");
  return app;
}

/** Builds the app and puts the server's HTML in its page. Node itself loads the library for that. */
export function buildApp(app, mode) {
  const env = { NODE_ENV: mode };
  const outDir = join(app, "dist", mode);
  run(app, `npx vite build --mode ${mode} --outDir dist/${mode}`, env);
  run(app, `npx vite build --mode ${mode} --outDir dist/server --ssr src/server.tsx`, env);
  const { stdout, stderr } = run(app, "node dist/server/server.js", env);
  const page = join(outDir, "index.html");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace("<!--app-->", () => stdout.trim()),
  );
  const modules = JSON.parse(readFileSync(join(outDir, "modules.json"), "utf8"));
  return { outDir, modules, serverWarnings: stderr };
}

/** Bundles a script of an app with all that it imports, as a production build does. */
export async function bundle(app, entry) {
  await build({
    configFile: false,
    root: app,
    logLevel: "error",
    build: { outDir: "dist/bundle", lib: { entry, formats: ["es"], fileName: () => "index.mjs" } },
  });
  const file = "dist/bundle/index.mjs";
  return { file, code: readFileSync(join(app, file), "utf8") };
}
