import { Input, Label, NumberField } from "react-aria-components";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { parseQuantity, QuantityInput } from "../../dist/index.js";
import "../../dist/styles.css";

const UNITS = ["Gram", "Kilogram", "Tonne", "Ounce", "Pound"];
const OPTIONS = ["g – grams", "kg – kilograms", "t – tonnes", "oz – ounces", "lb – pounds"];

/** The fields that have rendered. A field calls `validate` whenever it does. */
const rendered = new Set();

const FIELDS = {
  ours: (index) => (
    <QuantityInput
      key={index}
      quantity="Mass"
      label={`Weight ${index}`}
      name={`w${index}`}
      valueUnit="Kilogram"
      defaultValue={index + 0.5}
      units={UNITS}
      validate={() => void rendered.add(index)}
    />
  ),
  aria: (index) => (
    <NumberField key={index} name={`w${index}`} defaultValue={index + 0.5}>
      <Label>Weight {index}</Label>
      <Input />
      <select aria-label={`Weight ${index} unit`} defaultValue="Kilogram">
        {UNITS.map((unit, at) => (
          <option key={unit} value={unit}>
            {OPTIONS[at]}
          </option>
        ))}
      </select>
    </NumberField>
  ),
};

const root = createRoot(document.getElementById("root"));

Object.assign(window, {
  rendered,
  parseQuantity,
  mount(kind, count) {
    const fields = Array.from({ length: count }, (_, index) => FIELDS[kind](index));
    // Appending straight to a <form> makes Chromium list its named controls anew for each child.
    flushSync(() =>
      root.render(
        <form>
          <div>{fields}</div>
        </form>,
      ),
    );
    return document.querySelectorAll("select").length;
  },
  unmount: () => flushSync(() => root.render(null)),
});
