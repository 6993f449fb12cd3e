import type { Vocabulary } from "../locale/vocabulary.js";
import type { UnitInfo } from "../model/unit-info.js";

/** The edits that turn one word into another, a swap of neighbors counting as one. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const isSwap = a[i] === b[j - 1] && a[i - 1] === b[j];
      row[j + 1] = Math.min(
        (above[j] ?? 0) + Number(a[i] !== b[j]),
        Math.min(above[j + 1] ?? 0, row[j] ?? 0, isSwap ? (before[j - 1] ?? 0) : Infinity) + 1,
      );
    }
    [before, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** Up to three units that are spelled nearly like this, or begin like this. */
export function suggestUnits(
  key: string,
  { loose }: Vocabulary,
  allowed?: readonly UnitInfo[],
): UnitInfo[] {
  const typed = key.toLowerCase();
  // Among short symbols, nearly everything is one edit from something.
  const limit = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
  const scores = new Map<UnitInfo, number>();
  for (const [spelling, groups] of loose) {
    const edits =
      Math.abs(spelling.length - typed.length) > limit ? Infinity : distance(typed, spelling);
    for (const unit of groups.flat()) {
      const isOffered = allowed ? allowed.includes(unit) : unit.common;
      if (allowed && !isOffered) continue;
      if (edits > limit && !(isOffered && spelling.startsWith(typed))) continue;
      const score = Math.min(edits, limit + 1) + (isOffered ? 0 : 1);
      scores.set(unit, Math.min(score, scores.get(unit) ?? score));
    }
  }
  const best = Math.min(...scores.values());
  return [...scores.keys()].filter((unit) => scores.get(unit) === best).slice(0, 3);
}
