import fc from "fast-check";
import { fromJSON, quantity, registry } from "react-quantities/core";
import { describe, expect, test } from "vitest";
import { failure } from "./failure.js";
import stored from "./format-1.json";

describe("format 1", () => {
  // Apps have stored these. The fixture may grow, but no line of it may change.
  const values = [
    quantity("Mass", "5/2", "Pound"),
    quantity("Length", 4, "Inch").to("Foot"),
    quantity("Temperature", -40, "DegreeCelsius").to("DegreeFahrenheit"),
    quantity("Information", 2n ** 53n + 1n, "Byte"),
    quantity("FuelEfficiency", 0, "LiterPer100Kilometers"),
    quantity("Volume", "1/10000000", "UsGallon"),
  ];

  test.each(stored.map((json, index) => [json, values[index]]))("%j", (json, value) => {
    expect(JSON.stringify(value)).toBe(JSON.stringify(json));
    for (const read of [fromJSON(json), fromJSON(JSON.stringify(json))]) {
      expect([read.key, read.unit]).toEqual([value.key, value.unit]);
    }
  });

  test("a changed value wins over a stale exact", () => {
    const read = fromJSON({ quantity: "Length", value: 2, unit: "Foot", exact: "1/3" });
    expect(read.as("Inch")).toBe(24);
  });
});

describe("bad data", () => {
  const huge = "9".repeat(1e6);
  const mass = { quantity: "Mass", value: 1, unit: "Gram" };

  test.each([
    ["null", null, "invalid-json"],
    ["a number", 5, "invalid-json"],
    ["a list", [mass], "invalid-json"],
    ["broken text", '{"quantity":', "invalid-json"],
    ["no keys", {}, "invalid-json"],
    ["a quantity that is a list", { ...mass, quantity: ["Mass"] }, "invalid-json"],
    ["a value as text", { ...mass, value: "1" }, "invalid-json"],
    ["an infinite value", '{"quantity":"Mass","value":1e999,"unit":"Gram"}', "invalid-json"],
    ["a zero denominator", { ...mass, exact: "1/0" }, "invalid-json"],
    ["a huge exact", { ...mass, exact: huge }, "invalid-json"],
    ["a symbol for a name", { ...mass, unit: "g" }, "unknown-unit"],
    ["__proto__ as quantity", { ...mass, quantity: "__proto__" }, "unknown-quantity"],
    ["constructor as unit", { ...mass, unit: "constructor" }, "unknown-unit"],
    ["keys under __proto__", `{"__proto__":${JSON.stringify(mass)}}`, "invalid-json"],
    ["__proto__ as Type", { Value: 1, Unit: "g", Type: "__proto__" }, "unknown-quantity"],
    ["__proto__ as Unit", { Value: 1, Unit: "__proto__", Type: "Mass" }, "unknown-unit"],
    ["toString in a name", { Value: 1, Unit: "MassUnit.toString" }, "unknown-unit"],
    ["a huge Unit", { Value: 1, Unit: huge, Type: "Mass" }, "unknown-unit"],
    ["a huge Type", { Value: 1, Unit: "g", Type: huge }, "unknown-quantity"],
    ["a huge Value", { Value: huge, Unit: "g", Type: "Mass" }, "invalid-json"],
    ["a Value past doubles", { Value: "1e999", Unit: "g", Type: "Mass" }, "out-of-range"],
    ["a decimal comma", { Value: "1,5", Unit: "g", Type: "Mass" }, "invalid-json"],
    ["no Value", { Unit: "MassUnit.Gram" }, "invalid-json"],
    ["a null Value", { Value: null, Unit: "g", Type: "Mass" }, "invalid-json"],
    ["no Unit", { Value: 1, Type: "Mass" }, "invalid-json"],
    ["a symbol with no Type", { Value: 1, Unit: "g" }, "invalid-json"],
    [
      "a Type at odds with Unit",
      { Value: 1, Unit: "MassUnit.Gram", Type: "Force" },
      "invalid-json",
    ],
    ["two values", { Value: 1, value: 2, Unit: "MassUnit.Gram" }, "invalid-json"],
  ])("%s", (_, json, code) => {
    const error = failure(() => fromJSON(json));
    expect(error?.code).toBe(code);
    expect(error.message.length).toBeLessThan(300);
  });

  test("any data is read with its value or refused with a QuantityError", () => {
    const or = (...likely) =>
      fc.oneof({ arbitrary: fc.constantFrom(...likely), weight: 5 }, fc.anything());
    const kind = or("Mass", "Volume", "mass", "constructor");
    const unit = or("Gram", "Liter", "kg", "pt", "cwt", "MassUnit.Gram", "MassUnit.", "");
    const value = fc.oneof(fc.double(), or(2.5, 0, -1e308));
    const data = fc.oneof(
      fc.anything({ withBigInt: true, withNullPrototype: true }),
      fc.record({ quantity: kind, value, unit, exact: or(null, "5/2", "1/0") }),
      fc.record({ Value: value, Unit: unit, Type: kind, ValueString: or(null, "2.5", "x") }),
      fc.record({ value, unit }),
    );
    let read = 0;
    const property = fc.property(data, (json) => {
      if (failure(() => fromJSON(json))) return;
      const result = fromJSON(json);
      read++;
      expect(registry.get(result.info.name).unitNames).toContain(result.unit);
      expect(result.value).toBe(Number(json.Value ?? json.value) + 0);
    });
    fc.assert(property, { seed: 3, numRuns: 3000 });
    expect(read).toBeGreaterThan(100);
  });
});
