import { useDeferredValue, useId, useState } from "react";
import { registry, type QuantityInfo, type UnitInfo } from "react-quantities";
import "./catalog.css";

/** A search that leaves no more units than this shows them all at once. */
const MOST_UNITS_SHOWN = 120;

const plain = (text: string) => text.normalize("NFKC").toLowerCase();

interface Match {
  info: QuantityInfo;
  units: readonly UnitInfo[];
}

/** The units in which each word begins a name or a word of one, or is a whole symbol. */
function search(query: string): Match[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  return registry.infos.flatMap((info) => {
    const units = info.units.filter((unit) => {
      const names = [info.name, info.displayName, unit.name, unit.singular, unit.plural];
      const text = plain(` ${names.join(" ")}`);
      const symbols = [unit.symbol, ...unit.aliases].map(plain);
      const isSymbol = (word: string) => symbols.includes(word);
      return (
        isSymbol(words.join(" ")) ||
        words.every((word) => text.includes(` ${word}`) || isSymbol(word))
      );
    });
    return units.length ? [{ info, units }] : [];
  });
}

const count = (n: number, one: string, many: string) =>
  `${n.toLocaleString("en-US")} ${n === 1 ? one : many}`;

/** One of the unit in the quantity's base unit, to ten digits. */
function sizeOf(info: QuantityInfo, unit: UnitInfo): string {
  const exact = info.from(1, unit.name).to(info.baseUnit);
  const shown = info.from(Number(exact.value.toPrecision(10)), info.baseUnit);
  const digits = shown.value.toPrecision(10).replace(/(\.\d*[1-9])0+(?=e|$)|\.0+(?=e|$)/, "$1");
  return `${shown.equals(exact) ? "" : "≈ "}${digits} ${info.getUnit(info.baseUnit).symbol}`;
}

function UnitTable({ info, units }: Match) {
  return (
    // A table that scrolls sideways on a phone has to be reachable by keyboard.
    <div className="catalog-table" role="group" aria-label={info.displayName} tabIndex={0}>
      <table aria-label={`Units of ${info.name}`}>
        <thead>
          <tr>
            <th scope="col">Name in code</th>
            <th scope="col">Symbol</th>
            <th scope="col">In words</th>
            <th scope="col">One is</th>
            <th scope="col">Also typed as</th>
          </tr>
        </thead>
        <tbody>
          {units.map((unit) => (
            <tr key={unit.name}>
              <th scope="row">
                <code>{unit.name}</code>{" "}
                {unit.common && (
                  <small>{unit.name === info.defaultUnit ? "default" : "common"}</small>
                )}
              </th>
              <td>{unit.symbol}</td>
              <td>{unit.plural}</td>
              <td>{sizeOf(info, unit)}</td>
              <td>{[...new Set(unit.aliases)].join(", ")}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The table is drawn only while it is open, which keeps the page quick. */
function Section({ info, units, startsOpen }: Match & { startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  const symbols = units.slice(0, 6).map((unit) => unit.symbol);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <strong>{info.displayName}</strong> <code>{info.name}</code>{" "}
        <small>
          {count(units.length, "unit", "units")}
          {symbols.some(Boolean) && `: ${symbols.filter(Boolean).join(", ")}`}
          {units.length > symbols.length && ", …"}
        </small>
      </summary>
      {isOpen && <UnitTable info={info} units={units} />}
    </details>
  );
}

/** Every quantity and unit of the registry. */
export function Catalog() {
  const id = useId();
  const [text, setText] = useState("");
  const query = useDeferredValue(text).trim();
  const matches = query
    ? search(query)
    : registry.infos.map((info) => ({ info, units: info.units }));
  const total = matches.reduce((sum, { units }) => sum + units.length, 0);
  const startsOpen = total <= MOST_UNITS_SHOWN;

  return (
    <main className="catalog" lang="en" dir="ltr">
      <h1>Quantities and units</h1>
      <label htmlFor={id}>Search by quantity, unit or symbol</label>
      <input
        id={id}
        type="search"
        placeholder="pressure, troy ounce, mg/dL"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <p role="status">
        {total
          ? `${count(total, "unit", "units")} in ${count(matches.length, "quantity", "quantities")}`
          : `Nothing matches “${query}”.`}
      </p>
      {matches.map((match) => (
        <Section key={`${match.info.name} ${startsOpen}`} {...match} startsOpen={startsOpen} />
      ))}
    </main>
  );
}
