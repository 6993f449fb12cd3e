import { expect, test } from "vitest";
import { parseAny, parseUnit } from "../../../src/core/index.js";

test.each([
  ["5 m", ["Length.Meter", "Duration.Minute"]],
  ["5 kg", ["Mass.Kilogram"]],
  ["5 oz", ["Mass.Ounce", "Volume.UsOunce"]],
  ["5 ML", ["Volume.Milliliter", "Volume.Megaliter"]],
  ["1:30", ["Duration.Hour", "Duration.Minute"]],
  ["5", []],
  ["five", []],
])("parseAny reads %j as %j", (text, readings) => {
  expect(parseAny(text).map(({ info, unit }) => `${info.name}.${unit}`)).toEqual(readings);
});

test.each([
  ["5°", "Angle"],
  ["5 °C", "Temperature"],
  ["5 g", "Mass"],
  ["5 m/s", "Speed"],
  [`5'3"`, "Length"],
])("the likeliest reading of %j is %s", (text, name) => {
  expect(parseAny(text)[0].info.name).toBe(name);
});

test.each([
  ["Length", "cm", "Centimeter"],
  ["Length", " Feet. ", "Foot"],
  ["Length", '"', "Inch"],
  ["Frequency", "1/s", "PerSecond"],
  ["Length", "", "empty"],
  ["Length", "5 cm", "unknown-unit"],
  ["Length", "m 5", "unknown-unit"],
  ["Speed", "mi/min", "unknown-unit"],
  ["Length", "kg", "wrong-quantity"],
  ["Length", "pt", "ambiguous-unit"],
])("parseUnit of a %s reads %j as %s", (kind, text, expected) => {
  const result = parseUnit(kind, text);
  expect(result.ok ? result.unit : result.error.code).toBe(expected);
});
