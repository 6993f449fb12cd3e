import { execFileSync } from "node:child_process";
import { median, report } from "../measure.js";

const PROGRAMS = {
  ours: `(await import("../../dist/core/index.js")).convert(1, "Length", "Foot", "Meter")`,
  peer: `(await import("unitsnet-js")).Length.FromFeet(1).Meters`,
};

/** Milliseconds from the import to the answer, in a new process. */
function cold(program) {
  const code = `const start = performance.now(); if (${program} > 0.3) console.log(performance.now() - start)`;
  return parseFloat(
    execFileSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: import.meta.dirname,
    }),
  );
}

const rounds = Array.from({ length: 11 }, () => [cold(PROGRAMS.ours), cold(PROGRAMS.peer)]);
const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
report("cold import of ./core and one conversion", ours, "unitsnet-js", peer, 0.2, "ms");
