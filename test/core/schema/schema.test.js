import { defineQuantity, defineSchema, field, quantity } from "react-quantities/core";
import { describe, expect, test } from "vitest";

const box = defineSchema({
  width: field("Length", "Meter", { label: "Width", min: "0 m" }),
  weight: field("Mass", "Kilogram", { units: ["Gram"] }),
  maxLoad: field("Mass", "Pound", { optional: true, annotations: { column: "max_load" } }),
});
const throwsCode = (run, code) => expect(run).toThrow(expect.objectContaining({ code }));

test("gets, converts and sets, and leaves the rest alone", () => {
  const object = Object.freeze({ width: 2.5, weight: 4.5, tags: ["a"] });
  expect(box.get(object, "width").equals(quantity("Length", 250, "Centimeter"))).toBe(true);
  expect(box.convert(object, "width", "Centimeter")).toBe(250);
  expect(box.convert(object, "weight", "Kilogram")).toBe(4.5);
  expect(box.get(object, "maxLoad")).toBeNull();
  expect(box.convert(object, "maxLoad", "Gram")).toBeNull();
  const next = box.set(object, "width", quantity("Length", 1, "Foot"));
  expect(next).toEqual({ width: 0.3048, weight: 4.5, tags: ["a"] });
  expect(next.tags).toBe(object.tags);
  expect(box.set(object, "maxLoad", null).maxLoad).toBeNull();
});

test("refuses a programmer's mistakes", () => {
  const object = { width: 2.5, weight: 4.5 };
  throwsCode(() => box.convert(object, "weight", "Pound"), "unit-not-allowed");
  throwsCode(() => box.view(object, { weight: "Pound" }), "unit-not-allowed");
  throwsCode(() => box.view(object, { depth: "Meter" }), "invalid-option");
  throwsCode(() => box.get(object, "__proto__"), "invalid-option");
  for (const width of [undefined, null, NaN, "2.5", ""]) {
    throwsCode(() => box.get({ width }, "width"), "invalid-value");
  }
  throwsCode(() => box.set(object, "width", quantity("Mass", 1, "Gram")), "wrong-quantity");
  throwsCode(() => box.set(object, "width", quantity("Length", -1, "Inch")), "out-of-range");
  throwsCode(() => field("Length", "Gram"), "unknown-unit");
  throwsCode(() => field("Length", "Meter", { min: "2 m", max: "1 ft" }), "invalid-option");
  throwsCode(() => field("Length", "Meter", { column: "w" }), "invalid-option");
  throwsCode(() => defineSchema({ width: "Meter" }), "invalid-definition");
  throwsCode(() => defineSchema({ ["__proto__"]: field("Mass", "Gram") }), "invalid-definition");
});

test("takes a custom quantity", () => {
  const Paper = defineQuantity({
    name: "Paper",
    units: [
      { name: "Sheet", symbol: "sheet" },
      { name: "Ream", symbol: "ream", size: 500, of: "Sheet" },
    ],
  });
  const order = defineSchema({ stock: field(Paper, "Sheet") });
  expect(order.convert({ stock: 250 }, "stock", "Ream")).toBe(0.5);
  expect(order.validate({ stock: "3 reams" })).toEqual({ value: { stock: 1500 } });
});

test("describes itself in plain JSON", () => {
  const description = box.describe();
  expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
  const kilogram = { unit: "Kilogram", symbol: "kg", singular: "kilogram", plural: "kilograms" };
  expect(description.weight).toStrictEqual({
    quantity: "Mass",
    displayName: "Mass",
    ...kilogram,
    label: "Weight",
    optional: false,
    conversions: [kilogram, { unit: "Gram", symbol: "g", singular: "gram", plural: "grams" }],
  });
  expect(description.width.min).toEqual({ quantity: "Length", value: 0, unit: "Meter" });
  expect(description.maxLoad).toMatchObject({
    label: "Max load",
    annotations: { column: "max_load" },
  });
});

describe("view", () => {
  test("is live in both directions", () => {
    const object = { width: 2.5, weight: 4.5, note: "a" };
    const view = box.view(object, { width: "Centimeter", maxLoad: "Ounce" });
    expect(view.width).toBe(250);
    view.width = 200;
    view.note = "b";
    expect(object).toEqual({ width: 2, weight: 4.5, note: "b" });
    object.maxLoad = 2;
    expect({ ...view }).toEqual({ width: 200, weight: 4.5, note: "b", maxLoad: 32 });
    expect(JSON.stringify(view)).toBe('{"width":200,"weight":4.5,"note":"b","maxLoad":32}');
    delete view.maxLoad;
    expect(Object.keys(view)).toEqual(["width", "weight", "note"]);
  });

  test("holds writes to the limits, and never drifts", () => {
    const object = { width: 0.1, weight: 1 };
    const view = box.view(object, { width: "Foot" });
    expect(() => (view.width = -1)).toThrow("width: Enter 0 ft or more.");
    throwsCode(() => (view.weight = NaN), "invalid-value");
    for (let step = 1; step < 200; step++) {
      object.width = step / 10;
      Object.assign(view, { ...view });
      expect(object.width).toBe(step / 10);
    }
  });

  test("reads a frozen object, and cannot write it", () => {
    const view = box.view(Object.freeze({ width: 2.5, weight: 1 }), { width: "Centimeter" });
    expect({ ...view }).toEqual({ width: 250, weight: 1 });
    expect(() => (view.width = 1)).toThrow(TypeError);
  });

  test("leaves a class to count in the declared units", () => {
    class Crate {
      #width = 2;
      weight = 1;
      get width() {
        return this.#width;
      }
      set width(width) {
        this.#width = width;
      }
      area() {
        return this.#width * this.width;
      }
    }
    const view = box.view(new Crate(), { width: "Centimeter" });
    view.width = 300;
    expect([view.width, view.area(), view instanceof Crate]).toEqual([300, 9, true]);
    throwsCode(
      () => box.set(new Crate(), "weight", quantity("Mass", 1, "Gram")),
      "invalid-operation",
    );
  });
});

describe("validate", () => {
  const weigh = (weight, options) => {
    const { value, issues } = box.validate({ width: 1, weight }, options);
    return value?.weight ?? issues[0].message;
  };

  test.each([
    [2, 2],
    ["2.5", 2.5],
    ["1e-7", 1e-7],
    ["1,5 kg", 1.5],
    ["500 g", 0.5],
    [quantity("Mass", 1, "Pound"), 0.45359237],
    [{ quantity: "Mass", value: 250, unit: "Gram" }, 0.25],
    ['{"quantity":"Mass","value":250,"unit":"Gram"}', 0.25],
  ])("reads %j", (given, expected) => expect(weigh(given)).toBe(expected));

  test.each(
    [
      NaN,
      Infinity,
      "Infinity",
      "NaN",
      true,
      [1],
      {},
      "{",
      "2 lb",
      "3 m",
      1n,
      quantity("Length", 1, "Meter"),
      { quantity: "Mass", value: 1, unit: "Meter" },
    ].map((given) => [given]),
  )("gives an issue for %s", (weight) => {
    expect(box.validate({ width: 1, weight }).issues).toEqual([
      { message: expect.any(String), path: ["weight"] },
    ]);
  });

  test("keeps submitted numbers and typed text apart", () => {
    const locale = "de-DE";
    expect(weigh("1.234", { locale })).toBe(1.234);
    expect(weigh("1.234 g", { locale })).toBe(1.234);
    expect(weigh("1,234", { locale })).toBe(1.234);
    expect(weigh("1,234")).toBe(1234);
    expect(weigh("1.234", { locale, typed: true })).toBe(1234);
    expect(weigh("1.500", { locale })).toMatch("two ways");
    expect(weigh("1.500")).toBe(1.5);
  });

  test("reports every field at once", () => {
    expect(box.validate({ width: "-3 in", weight: " ", maxLoad: "x" }).issues).toEqual([
      { message: "Enter 0 in or more.", path: ["width"] },
      { message: "Enter a value.", path: ["weight"] },
      { message: expect.any(String), path: ["maxLoad"] },
    ]);
    for (const input of [null, "a", []]) expect(box.validate(input).issues[0].path).toEqual([]);
  });

  test("gives null for an empty optional field, and leaves out an absent one", () => {
    const base = { width: 0, weight: 0 };
    expect(box.validate(base).value).toStrictEqual(base);
    for (const maxLoad of [null, ""]) {
      expect(box.validate({ ...base, maxLoad }).value).toStrictEqual({ ...base, maxLoad: null });
    }
  });

  test("reads a form, whole or under a name", () => {
    const form = new FormData();
    for (const [key, value] of new URLSearchParams(
      "width=1&weight=2&tag=a&tag=b&lid.width=3&lid.weight=4",
    ))
      form.append(key, value);
    expect(box.validate(form).value).toMatchObject({ width: 1, weight: 2, tag: ["a", "b"] });
    expect(box.validate(form, { name: "lid" }).value).toEqual({ width: 3, weight: 4 });
    form.append("width", "5");
    expect(box.validate(form).issues[0].path).toEqual(["width"]);
  });

  test("passes a __proto__ key on as data", () => {
    const { value } = box.validate(JSON.parse('{"width":1,"weight":1,"__proto__":{"maxLoad":9}}'));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(value.maxLoad).toBeUndefined();
  });

  test("accepts the number that a value at the limit is stored as", () => {
    for (let meters = 1; meters < 30; meters++) {
      const exact = `${meters} m`;
      const rope = defineSchema({ length: field("Length", "Foot", { min: exact, max: exact }) });
      const { value } = rope.validate({ length: exact });
      expect(rope.validate(value)).toEqual({ value });
      expect(rope.validate({ length: value.length + 1e-12 }).issues).toHaveLength(1);
      expect(rope.validate({ length: "99 m" }).issues[0].message).toBe(`Enter ${exact} or less.`);
    }
  });

  test("refuses what has no number in the declared unit", () => {
    const trip = defineSchema({
      use: field("FuelEfficiency", "LiterPer100Kilometers"),
      air: field("Temperature", "DegreeCelsius"),
    });
    expect(
      trip.validate({ use: "0 km/L", air: -274 }).issues.map(({ message }) => message),
    ).toEqual([
      expect.stringContaining("cannot be expressed"),
      expect.stringContaining("absolute zero"),
    ]);
  });

  test("is a Standard Schema", () => {
    const input = { width: "1.500 m", weight: 1 };
    const standard = box["~standard"];
    expect(standard).toMatchObject({ version: 1, vendor: "react-quantities" });
    expect(standard.validate(input)).toEqual({ value: { width: 1.5, weight: 1 } });
    expect(standard.validate(input, { libraryOptions: { locale: "de" } }).value.width).toBe(1500);
    expect(box.with({ locale: "de" })["~standard"].validate(input).value.width).toBe(1500);
  });
});
