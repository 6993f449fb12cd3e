import type { QuantityDefinition } from "../../model/definition.js";
import { PREFIXES } from "../../model/prefixes.js";
import type { QuantityInfo } from "../../model/quantity-info.js";
import { amended, type Units } from "../compose.js";
import { DIGITS, FIELDS, STEPS, type Kind, type PackedCatalog } from "./format.js";

const CARRY = DIGITS.length - 1;

const nameOf = (words = "") =>
  words.replace(/(?:^| )(.)/g, (_, first: string) => first.toUpperCase());

/** The quantities of a packed catalog. A line is read when it is first needed. */
export function unpackCatalog(
  { steps, texts, shared }: PackedCatalog,
  create: (name: string, define: () => QuantityDefinition) => QuantityInfo,
): readonly QuantityInfo[] {
  const stepLines = steps.split(",");
  const textLines = texts.split(";").map((line) => line.split(","));
  const known: unknown[] = [];
  const valueOf = (line: number) => (known[line] ??= readLine(line));
  const quantities = textLines
    .slice(shared)
    .map(([name], at) => create(nameOf(name), () => valueOf(shared + at) as QuantityDefinition));

  function readLine(line: number): unknown {
    const digits = [...(stepLines[line] ?? "")];
    const text = () => textLines[line]?.shift() as string;
    const number = (): number => {
      const digit = DIGITS.indexOf(digits.shift() ?? "");
      return digit < CARRY ? digit : digit + number();
    };
    const list = <Item>(item: (n: number) => Item): Item[] => {
      const n = number();
      return n ? [item(n), ...list(item)] : [];
    };
    const unitAt = (place = number()) => units[place - 1]?.name;

    const read: Record<Kind, (step?: number) => unknown> = {
      t: text,
      o: () => text() || 1,
      d: number,
      m: () => text().split("|"),
      s: () => ({ [text()]: 1 }),
      n: () => nameOf(text()),
      u(step = number()) {
        const [word, kinds] = STEPS[step] ?? [];
        if (!word) return valueOf(step - STEPS.length);
        const args = ([...(kinds as string)] as Kind[]).flatMap((kind) =>
          kind === "p" ? read.p() : [read[kind]()],
        );
        return typeof word === "string"
          ? amended(args[0] as Units, { [word]: args[1] })
          : word(...(args as never[]));
      },
      l: () => list(read.u),
      p: () => list((place) => Object.keys(PREFIXES)[place - 1]),
      i: unitAt,
      c: () => list(unitAt),
      a: () => Object.fromEntries(list((place) => [unitAt(place), read.m()])) as unknown,
      q: () => quantities[number()],
    };
    if (line < shared) return read.u();

    const name = read.n();
    const units = (read.l() as Units[]).flat();
    const fields = list((place) => {
      const [key, kind] = FIELDS[place - 1] as (typeof FIELDS)[number];
      return [key, read[kind]()];
    });
    return { name, units, ...Object.fromEntries(fields) };
  }
  return quantities;
}
