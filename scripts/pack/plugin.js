import { checkPacked } from "./check.js";
import { packCatalog } from "./pack.js";
import { traceCatalog } from "./trace.js";

export const PACKED_CATALOG = "\0packed-catalog";

const ALL_QUANTITIES = "Object.values(catalog)";

/**
 * Gives the built registry a packed copy of the catalog in place of the catalog's exports, so that
 * an app which finds quantities by name bundles the smaller of the two forms.
 *
 * @type {import("vite").Plugin}
 */
export const packedCatalog = {
  name: "packed-catalog",
  resolveId: (id) => (id === "packed-catalog" ? PACKED_CATALOG : null),
  async load(id) {
    if (id !== PACKED_CATALOG) return null;
    const trace = await traceCatalog();
    const packed = packCatalog(trace);
    checkPacked(packed, trace);
    return `export const packedCatalog = ${JSON.stringify(packed)};`;
  },
  transform: {
    filter: { id: /\/src\/core\/(index|registry\/built-in)\.ts$/ },
    handler(code, id) {
      // gzip looks back 32 kB, so a bundle is smaller with this data before the code than amid it.
      if (id.endsWith("index.ts")) return `import "packed-catalog";\n${code}`;
      if (!code.includes(ALL_QUANTITIES)) this.error(`Expected ${ALL_QUANTITIES}.`);
      return `
        import { packedCatalog } from "packed-catalog";
        import { unpackCatalog } from "../catalog/packed/unpack.js";
        import { builtInQuantity } from "../model/define.js";
        ${code.replace(ALL_QUANTITIES, "unpackCatalog(packedCatalog, builtInQuantity)")}`;
    },
  },
};
