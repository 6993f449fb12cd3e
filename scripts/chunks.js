// Which file of dist each module goes to. Node pays for every file that it loads, so each layer of
// the core is one. Other React modules keep a file each, since "use client" marks a whole file.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { PACKED_CATALOG } from "./pack/plugin.js";

const source = resolve(import.meta.dirname, "../src");

/** The field is one file, so that a bundle has its imports from React once. */
const FIELD =
  /^hooks\/(field\/|use-quantity\.|use-layout-effect)|^components\/(quantity-input|field-message|native-select)/;

/** @param {string} id */
function chunkOf(id) {
  // The first chunk of a bundle: see scripts/pack/plugin.js.
  if (id === PACKED_CATALOG) return "core/math";
  const path = relative(source, id).replaceAll("\\", "/");
  if (!/^(core|hooks|components)\/.*\.tsx?$/.test(path) || path === "core/index.ts") return null;
  if (FIELD.test(path)) return "field";
  const [layer] =
    /^core\/(interop\/ucum|interop|math|model|catalog|registry|locale(?!\/messages\/(converter|settings))|parse|format|schema)(?=\/)/.exec(
      path,
    ) ?? [];
  return layer ?? path.replace(/\.tsx?$/, "");
}

/** @param {string} id */
const isClient = (id) => /\.tsx?$/.test(id) && readFileSync(id, "utf8").startsWith('"use client"');

/** @type {import("vite").Rolldown.OutputOptions} */
export const chunkLayout = {
  chunkFileNames: "[name].js",
  minifyInternalExports: false,
  codeSplitting: {
    groups: [{ name: chunkOf, debugName: "layers" }],
    includeDependenciesRecursively: false,
  },
  banner: (chunk) => (chunk.moduleIds.some(isClient) ? '"use client";' : ""),
};

/**
 * No module has side effects, and esbuild warns an app about an import that only asks for them.
 *
 * @type {import("vite").Plugin}
 */
export const noBareImports = {
  name: "no-bare-imports",
  renderChunk: (code) => code.replace(/^import "\.[^"]*\.js";\n/gm, ""),
};
