import { dirname, join } from "node:path";

const ALL_QUANTITIES = "/* @__PURE__ */ Object.values(catalog)";

/**
 * Writes the registry's `Object.values(catalog)` out as a list. To take the values of a module, a
 * bundler must build an object with a getter for each export, which repeats every quantity's name.
 *
 * @type {import("vite").Plugin}
 */
export const listCatalog = {
  name: "list-catalog",
  transform: {
    filter: { id: /\/registry\/built-in\.ts$/ },
    async handler(code, id) {
      if (!code.includes(ALL_QUANTITIES)) this.error(`Expected ${ALL_QUANTITIES}.`);
      const { exports } = await this.load({ id: join(dirname(id), "../catalog/index.ts") });
      const quantities = exports.sort().map((name) => `catalog.${name}`);
      return code.replace(ALL_QUANTITIES, `[${quantities.join(", ")}]`);
    },
  },
};
