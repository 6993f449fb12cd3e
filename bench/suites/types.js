import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { registry } from "../../dist/core/index.js";
import { median, verdict } from "../measure.js";

const root = join(import.meta.dirname, "../..");
const folder = join(root, "node_modules/.cache/bench-types");

const fields = registry.infos
  .slice(0, 100)
  .map(
    ({ name, baseUnit, defaultUnit }) =>
      `<QuantityInput quantity="${name}" valueUnit="${baseUnit}" defaultUnit="${defaultUnit}" onChange={(value) => value?.toFixed()} />`,
  );

function seconds(source) {
  const file = join(folder, "form.tsx");
  writeFileSync(file, source);
  const flags =
    "--ignoreConfig --noEmit --strict --skipLibCheck --jsx react-jsx --module preserve".split(" ");
  const start = performance.now();
  execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...flags, file], {
    stdio: "inherit",
  });
  return (performance.now() - start) / 1000;
}

mkdirSync(folder, { recursive: true });
const form = `import { QuantityInput } from "../../../dist/index.js";\nexport const form = <>${fields.join("\n")}</>;`;
const extra = median([1, 2, 3].map(() => seconds(form) - seconds("export {};")));
rmSync(folder, { recursive: true });
verdict(
  "type-checking 100 fields",
  `${extra.toFixed(1)} s more than an empty file`,
  "< 3 s",
  extra < 3,
);
