import fc from "fast-check";
import {
  average,
  fromJSON,
  Length,
  Mass,
  max,
  min,
  quantity,
  registry,
  sum,
} from "react-quantities/core";
import { describe, expect, it } from "vitest";

const celsius = (value) => quantity("Temperature", value, "DegreeCelsius");
const consumption = (value) => quantity("FuelEfficiency", value, "LiterPer100Kilometers");
const decibels = (value) => quantity("Level", value, "Decibel");
const code = (name) => expect.objectContaining({ code: name });

describe("a quantity", () => {
  it("keeps what it was given, and cannot be changed", () => {
    const q = Mass.from(2.5, "Pound");
    expect([q.value, q.unit, q.info, q.exact.numerator, q.exact.denominator]).toEqual([
      2.5,
      "Pound",
      Mass,
      5n,
      2n,
    ]);
    expect(() => (q.value = 3)).toThrow(TypeError);
    expect(() => Mass.units.push(Mass.units[0])).toThrow(TypeError);
  });

  it("adds and scales in its own unit", () => {
    const foot = Length.from(1, "Foot");
    expect(foot.add(Length.from(6, "Inch")).toJSON()).toEqual({
      quantity: "Length",
      value: 1.5,
      unit: "Foot",
    });
    expect(foot.subtract(Length.from(1, "Yard")).abs().value).toBe(2);
    expect(foot.dividedBy(3).times(3).negate().value).toBe(-1);
    expect(() => foot.add(Mass.zero)).toThrow(code("wrong-quantity"));
  });

  it("writes `exact` only where the number would lose something", () => {
    expect(JSON.stringify(Mass.from("2.5", "Pound"))).toBe(
      '{"quantity":"Mass","value":2.5,"unit":"Pound"}',
    );
    expect(Mass.from("1/3", "Pound").toJSON().exact).toBe("1/3");
    expect(quantity("Information", 2n ** 53n + 1n, "Byte").toJSON().exact).toBe("9007199254740993");
  });

  it("is close to another within an amount or a fraction", () => {
    const [yard, meter] = [Length.from(1, "Yard"), Length.from(1, "Meter")];
    expect(yard.isCloseTo(meter, Length.from(85.6, "Millimeter"))).toBe(true);
    expect(yard.isCloseTo(meter, Length.from(85.5, "Millimeter"))).toBe(false);
    expect([yard.isCloseTo(meter, 0.0856), yard.isCloseTo(meter, 0.0855)]).toEqual([true, false]);
    expect(
      celsius(20).isCloseTo(celsius(21), quantity("TemperatureDelta", 1.8, "DegreeFahrenheit")),
    ).toBe(true);
  });

  it("equals nothing of another kind", () => {
    expect(Length.from(0, "Centimeter").equals(Length.zero)).toBe(true);
    expect([Length.zero.equals(Mass.zero), Length.zero.equals(null)]).toEqual([false, false]);
    expect(Length.zero.key).not.toBe(Mass.zero.key);
  });
});

describe("laws, over the whole catalog", () => {
  const values = fc.oneof(
    fc.integer({ min: 1, max: 4 }),
    fc
      .tuple(fc.integer(), fc.integer({ min: 1 }))
      .filter(([a]) => a)
      .map((pair) => pair.join("/")),
  );
  const cases = fc.constantFrom(...registry.infos).chain((info) => {
    const unit = fc.constantFrom(...info.unitNames);
    const one = fc.tuple(values, unit).map(([value, name]) => info.from(value, name));
    return fc.tuple(one, one, unit, unit);
  });
  const holds = (law) =>
    fc.assert(
      fc.property(cases, (parts) => void law(...parts)),
      { seed: 3, numRuns: 2000 },
    );

  it("changing units loses nothing", () =>
    holds((a, _, x, y) => {
      const moved = a.to(x).to(y);
      expect([moved.equals(a), moved.compare(a), moved.key]).toEqual([true, 0, a.key]);
      expect(moved.to(a.unit).exact).toEqual(a.exact);
      expect(a.as(x)).toBe(a.to(x).value);
    }));

  it("JSON loses nothing", () =>
    holds((a, _, x) => {
      const back = fromJSON(JSON.parse(JSON.stringify(a.to(x))));
      expect([back.unit, back.key]).toEqual([x, a.key]);
    }));

  it("equality, order and keys agree", () =>
    holds((a, b, x, y) => {
      const order = a.compare(b);
      expect([a.equals(b), a.key === b.key]).toEqual([order === 0, order === 0]);
      expect(a.to(x).compare(b.to(y))).toBe(order);
      expect(b.compare(a) + order).toBe(0);
      expect(a.to(a.info.baseUnit).exact.compare(b.to(a.info.baseUnit).exact)).toBe(order);
    }));
});

describe("temperatures", () => {
  it("differ by a TemperatureDelta", () => {
    const gap = celsius(100).subtract(quantity("Temperature", 32, "DegreeFahrenheit"));
    expect([gap.info.name, gap.as("Kelvin"), gap.as("DegreeFahrenheit")]).toEqual([
      "TemperatureDelta",
      100,
      180,
    ]);
    expect([celsius(0).add(gap).value, celsius(0).subtract(gap).value]).toEqual([100, -100]);
  });

  it.each([(t) => t.add(t), (t) => t.times(2), (t) => t.negate(), (t) => sum([t, t])])(
    "are points (%#)",
    (operation) => {
      expect(() => operation(celsius(20))).toThrow(code("invalid-operation"));
    },
  );

  it("have a mean", () => {
    expect(average([celsius(0), quantity("Temperature", 212, "DegreeFahrenheit")]).value).toBe(50);
  });
});

describe("reciprocal units", () => {
  it("order by efficiency, with zero above all", () => {
    expect(consumption(5).compare(consumption(10))).toBe(1);
    expect(consumption(0).compare(consumption(0.001))).toBe(1);
    expect(consumption(0).equals(consumption(0))).toBe(true);
    expect(consumption(0).equals(registry.get("FuelEfficiency").zero)).toBe(false);
    expect(() => consumption(0).to("KilometerPerLiter")).toThrow(code("out-of-range"));
  });

  it("do arithmetic in the first unit", () => {
    expect(
      average([consumption(5), quantity("FuelEfficiency", 10, "KilometerPerLiter")]).value,
    ).toBe(7.5);
  });
});

describe("decibels", () => {
  it("add the powers or amplitudes that they stand for", () => {
    expect(decibels(60).add(decibels(60)).value).toBeCloseTo(63.0103, 4);
    expect(decibels(60).times(2).value).toBeCloseTo(63.0103, 4);
    expect(decibels(10).subtract(decibels(0)).value).toBeCloseTo(9.5424, 4);
    expect(average([decibels(10), decibels(20)]).value).toBeCloseTo(17.4036, 4);
    const volt = quantity("AmplitudeRatio", 60, "DecibelMillivolt");
    expect(volt.add(volt.to("DecibelVolt")).value).toBeCloseTo(66.0206, 4);
    expect(decibels(5000).add(decibels(9000)).value).toBe(9000);
  });

  it("have no level for nothing", () => {
    expect(() => decibels(3).subtract(decibels(3))).toThrow(code("out-of-range"));
  });
});

describe("lists", () => {
  const lengths = [Length.from(1, "Foot"), Length.from(6, "Inch"), Length.from(1, "Yard")];

  it("have a sum, a mean and extremes", () => {
    expect(
      [sum(lengths), average(lengths), min(lengths), max(new Set(lengths))].map(String),
    ).toEqual(["4.5 ft", "1.5 ft", "6 in", "1 yd"]);
  });

  it("must be of one kind and not empty", () => {
    expect(() => sum([])).toThrow(code("invalid-operation"));
    expect(() => average([...lengths, Mass.zero])).toThrow(code("wrong-quantity"));
  });
});
