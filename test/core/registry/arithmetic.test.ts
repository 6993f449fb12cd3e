import {
  divide,
  fromDecibels,
  multiply,
  quantity,
  registry,
  toDecibels,
} from "react-quantities/core";
import { describe, expect, it } from "vitest";
import { RELATIONS } from "../../../src/core/registry/relations.js";

const summary = (q) => [q.info.name, q.value, q.unit];
const newtons = quantity("Force", 2, "Newton");
const meters = quantity("Length", 3, "Meter");

describe("multiply and divide", () => {
  it("are exact across systems", () => {
    const weight = multiply(
      quantity("Mass", 1, "Pound"),
      quantity("Acceleration", 1, "StandardGravity"),
    );
    expect(weight.equals(quantity("Force", 1, "PoundForce"))).toBe(true);
    expect(
      divide(quantity("Length", 1, "Mile"), quantity("Duration", 1, "Minute")).as("MilePerHour"),
    ).toBe(60);
    expect(
      divide(quantity("Length", 100, "Kilometer"), quantity("Volume", 5, "Liter"), {
        as: "FuelEfficiency",
      }).as("LiterPer100Kilometers"),
    ).toBe(5);
  });

  it("let `as` decide between quantities of the same dimensions", () => {
    expect(summary(multiply(newtons, meters))).toEqual(["Torque", 6, "NewtonMeter"]);
    expect(summary(multiply(meters, newtons, { as: "Energy" }))).toEqual(["Energy", 6, "Joule"]);
    expect(() => multiply(newtons, meters, { as: "Power" })).toThrow(/is not Power/);
  });

  it("give a Ratio for like over like, and scale by one", () => {
    const half = divide(quantity("Length", 6, "Inch"), quantity("Length", 1, "Foot"));
    expect(summary(half)).toEqual(["Ratio", 0.5, "DecimalFraction"]);
    expect(summary(multiply(half, meters))).toEqual(["Length", 1.5, "Meter"]);
    expect(summary(divide(1, quantity("Duration", 20, "Millisecond")))).toEqual([
      "Frequency",
      50,
      "Hertz",
    ]);
  });

  it("do not take turns for radians", () => {
    const turns = [quantity("Frequency", 1, "Hertz"), quantity("Duration", 1, "Second")];
    expect(() => multiply(...turns, { as: "Angle" })).toThrow(/is not Angle/);
  });

  it("say what to do where there is no answer", () => {
    const mass = quantity("Mass", 1, "Gram");
    expect(() => multiply(mass, mass)).toThrow(/no known quantity/);
    expect(() => multiply(mass, quantity("Temperature", 1, "Kelvin"))).toThrow(/TemperatureDelta/);
    expect(() => divide(mass, mass.info.zero)).toThrow(/zero/);
  });

  it.each(RELATIONS)("%s, in dimensions and both ways back", (row) => {
    const [product, left, right] = row
      .replace(/^1/, "Ratio")
      .split(/ . /)
      .map((name) => registry.get(name));
    for (const key of Object.keys({
      ...product.dimensions,
      ...left.dimensions,
      ...right.dimensions,
    })) {
      expect(product.dimensions[key] ?? 0).toBe(
        (left.dimensions[key] ?? 0) + (right.dimensions[key] ?? 0),
      );
    }
    const [a, b] = [left.from(2, left.unitNames.at(-1)), right.from(3, right.unitNames.at(-1))];
    const result = multiply(a, b, { as: product });
    expect(divide(result, a, { as: right }).equals(b)).toBe(true);
    expect(divide(result, b, { as: left }).equals(a)).toBe(true);
  });
});

describe("decibels", () => {
  it("turn into powers and voltages, and back", () => {
    expect(toDecibels(quantity("Power", 1, "Milliwatt")).as("DecibelMilliwatt")).toBe(0);
    expect(toDecibels(quantity("ElectricPotential", 10, "Volt")).as("DecibelVolt")).toBe(20);
    expect(fromDecibels(quantity("PowerRatio", 30, "DecibelMilliwatt")).as("Watt")).toBe(1);
    expect(fromDecibels(quantity("AmplitudeRatio", 0, "DecibelUnloaded")).as("Volt")).toBeCloseTo(
      Math.sqrt(0.6),
      14,
    );
    expect(() => toDecibels(quantity("Power", 0, "Watt"))).toThrow(/above zero/);
  });
});
