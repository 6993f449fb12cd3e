import { formatQuantity, quantity } from "../../dist/core/index.js";
import { longDoubles, race, report, typedDecimals } from "../measure.js";

const COUNT = 10_000;
const CASES = [
  ["typed decimals", typedDecimals(COUNT), "en-US", {}],
  ["17 digits to 2 places, de-DE", longDoubles(COUNT), "de-DE", { maximumFractionDigits: 2 }],
  ["17 digits to 4 significant", longDoubles(COUNT), "en-US", { maximumSignificantDigits: 4 }],
];

for (const [title, values, locale, digits] of CASES) {
  const quantities = values.map((value) => quantity("Mass", value, "Kilogram"));
  const options = { locale, ...digits };
  const intl = new Intl.NumberFormat(locale, { style: "unit", unit: "kilogram", ...digits });
  const times = race(
    {
      ours: () =>
        quantities.reduce((length, each) => length + formatQuantity(each, options).length, 0),
      intl: () => values.reduce((length, each) => length + intl.format(each).length, 0),
    },
    COUNT,
  );
  report(`formatQuantity, ${title}`, times.ours, "Intl.NumberFormat", times.intl, 1.5);
}
