import {
  ConverterPanel,
  defineQuantity,
  quantity,
  QuantityText,
  UnitCombobox,
  type ConverterState,
} from "react-quantities";
import { expectTypeOf, test } from "vitest";

const mass = quantity("Mass", 1, "Kilogram");
const Yarn = defineQuantity({ name: "Yarn", units: [{ name: "Tex", symbol: "tex" }] });

test("text takes only units of its value", () => [
  <QuantityText value={mass} unit="Pound+Ounce" />,
  <QuantityText value={mass.toJSON()} unit="auto" />,
  <QuantityText value={Yarn.from(1, "Tex")} unit="Tex" />,
  <QuantityText value={null} />,
  <QuantityText quantity="Mass" valueUnit="Gram" value={5} unit="Pound" />,
  // @ts-expect-error -- a unit of length
  <QuantityText value={mass} unit="Meter" />,
  // @ts-expect-error -- a unit of length
  <QuantityText value={mass.toJSON()} unit="Meter" />,
  // @ts-expect-error -- a number of what?
  <QuantityText value={5} />,
]);

test("a combobox and a converter take only known names", () => [
  <UnitCombobox quantity="Mass" defaultValue="Stone+Pound" />,
  // @ts-expect-error -- a unit of length
  <UnitCombobox quantity="Mass" value="Meter" />,
  <ConverterPanel quantities={["Mass", Yarn]} />,
  // @ts-expect-error -- no quantity
  <ConverterPanel quantities={["Weight"]} />,
]);

test("a converter's state fits a query string", () => {
  expectTypeOf<ConverterState>().toExtend<Record<string, string>>();
});
