import {
  convert,
  defineQuantity,
  divide,
  formatQuantity,
  Length,
  Mass,
  multiply,
  parseQuantity,
  quantity,
  registry,
  sum,
  type Quantity,
  type UnitName,
} from "react-quantities/core";
import { expectTypeOf, test } from "vitest";

const mass = quantity("Mass", 2.5, "Pound");
const length = Length.from(1, "Foot");
const duration = quantity("Duration", 1, "Second");

test("units belong to their quantity", () => {
  expectTypeOf(mass).toEqualTypeOf<Quantity<"Mass">>();
  expectTypeOf(Mass.from(1, "Gram")).toEqualTypeOf<Quantity<"Mass">>();
  expectTypeOf(mass).toExtend<Quantity>();
  expectTypeOf<"KilometerPerHour">().toExtend<UnitName<"Speed">>();
  expectTypeOf(sum([mass])).toEqualTypeOf<Quantity<"Mass">>();
  expectTypeOf(convert(1, "Mass", "Pound", "kg")).toBeNumber();
  // @ts-expect-error a unit of length
  quantity("Mass", 1, "Meter");
  // @ts-expect-error a unit of length
  mass.as("Meter");
  // @ts-expect-error a unit of length
  formatQuantity(mass, { unit: "Foot+Inch" });
  // @ts-expect-error a unit of length
  parseQuantity("Mass", "1", { defaultUnit: "Meter" });
  // @ts-expect-error no such quantity
  quantity("Weight", 1, "Gram");
  // @ts-expect-error a length
  mass.add(length);
  // @ts-expect-error a length
  mass.subtract(length);
  // @ts-expect-error a length
  mass.compare(length);
});

test("temperatures are points", () => {
  const warm = quantity("Temperature", 20, "DegreeCelsius");
  expectTypeOf(warm.subtract(warm)).toEqualTypeOf<Quantity<"TemperatureDelta">>();
  expectTypeOf(warm.add(warm.subtract(warm))).toEqualTypeOf<Quantity<"Temperature">>();
  expectTypeOf(warm.subtract(warm.subtract(warm))).toEqualTypeOf<Quantity<"Temperature">>();
  // @ts-expect-error two temperatures
  warm.add(warm);
});

test("products and quotients are typed", () => {
  const force = multiply(mass, quantity("Acceleration", 1, "StandardGravity"));
  expectTypeOf(force).toEqualTypeOf<Quantity<"Force">>();
  expectTypeOf(divide(length, duration)).toEqualTypeOf<Quantity<"Speed">>();
  expectTypeOf(divide(length, length)).toEqualTypeOf<Quantity<"Ratio">>();
  expectTypeOf(divide(1, duration)).toEqualTypeOf<Quantity<"Frequency">>();
  expectTypeOf(multiply(length, force)).toEqualTypeOf<Quantity<"Torque">>();
  expectTypeOf(multiply(force, length, { as: "Energy" })).toEqualTypeOf<Quantity<"Energy">>();
  // @ts-expect-error no such relation
  multiply(mass, mass);
});

test("custom quantities and units are typed", () => {
  const Yarn = defineQuantity({
    name: "Yarn",
    defaultUnit: "Decitex",
    units: [{ name: "Tex", symbol: "tex", prefixes: ["Deci"] }],
  });
  expectTypeOf<UnitName<typeof Yarn>>().toEqualTypeOf<"Tex" | "Decitex">();
  expectTypeOf(quantity(Yarn, 1, "Tex").unit).toEqualTypeOf<"Tex" | "Decitex">();

  const own = registry.with(Yarn, {
    units: { Length: [{ name: "Smoot", symbol: "smoot", size: 67, of: "Inch" }] },
  });
  expectTypeOf(own.get("Yarn").defaultUnit).toEqualTypeOf<"Tex" | "Decitex">();
  quantity("Length", 1, "Smoot", { registry: own }).add(length).as("Meter");
  length.add(quantity("Length", 1, "Smoot", { registry: own }));
  parseQuantity("Yarn", "1", { registry: own, defaultUnit: "Tex" });
  // @ts-expect-error only in its registry
  quantity("Length", 1, "Smoot");
  // @ts-expect-error only in its registry
  quantity("Yarn", 1, "Tex");
  // @ts-expect-error a unit of length
  quantity("Mass", 1, "Smoot", { registry: own });
});

test("names from outside can be checked and used", () => {
  const name: string = "Mass";
  if (registry.has(name)) expectTypeOf(parseQuantity(name, "1 kg").ok).toBeBoolean();
  for (const info of registry.infos)
    expectTypeOf(quantity(info, 1, info.defaultUnit)).toEqualTypeOf<Quantity>();
});
