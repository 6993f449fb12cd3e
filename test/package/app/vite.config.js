import react from "@vitejs/plugin-react";

/** Lists the modules that reach the bundle. */
const listModules = {
  name: "list-modules",
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    this.emitFile({ type: "asset", fileName: "modules.json", source: JSON.stringify(ids) });
  },
};

export default { plugins: [react(), listModules] };
