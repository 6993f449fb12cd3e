import { Mass, registry } from "react-quantities/core";
import { toUcum } from "react-quantities/ucum";
import { expect, test } from "vitest";
import { checkPacked } from "../../../scripts/pack/check.js";
import { packCatalog } from "../../../scripts/pack/pack.js";
import { traceCatalog } from "../../../scripts/pack/trace.js";
import { unpackCatalog } from "../../../src/core/catalog/packed/unpack.js";
import { builtInQuantity } from "../../../src/core/model/define.js";
import { QuantityInfo } from "../../../src/core/model/quantity-info.js";
import { extendQuantity } from "../../../src/core/registry/extend.js";

const trace = await traceCatalog();
const packed = packCatalog(trace);
const unpack = () => unpackCatalog(packed, (name, define) => new QuantityInfo(name, define));

function ucumCode(info, unit) {
  try {
    return toUcum(info.from(1, unit));
  } catch (error) {
    return error.code;
  }
}

const describeInfo = (info) => ({
  displayName: info.displayName,
  dimensions: info.dimensions,
  baseUnit: info.baseUnit,
  defaultUnit: info.defaultUnit,
  mixedUnits: info.mixedUnits,
  units: info.units,
  // These follow from what a unit is defined through, which its size alone does not tell.
  ucum: info.unitNames.map((unit) => ucumCode(info, unit)),
});

test("every quantity unpacks to what its source defines", () => {
  const copies = unpack();
  expect(copies.map((info) => info.name).sort()).toEqual(registry.names);
  for (const copy of copies) {
    expect(describeInfo(copy), copy.name).toEqual(describeInfo(registry.get(copy.name)));
  }
});

test("an unpacked quantity takes more units and aliases as its source does", () => {
  const copy = unpack().find((info) => info.name === "Mass");
  const extend = (info) =>
    extendQuantity(info, [{ name: "Sack", symbol: "sack", size: 25, of: "Kilogram" }], {
      Kilogram: ["kilogs"],
    });
  expect(describeInfo(extend(copy))).toEqual(describeInfo(extend(Mass)));
});

test("unpacked temperatures differ by a TemperatureDelta", () => {
  const temperature = unpack().find((info) => info.name === "Temperature");
  const gap = temperature
    .from(212, "DegreeFahrenheit")
    .subtract(temperature.from(0, "DegreeCelsius"));
  expect([gap.info.name, gap.as("Kelvin")]).toEqual(["TemperatureDelta", 100]);
});

test("a quantity's export and its packed copy are one object", () => {
  expect(unpackCatalog(packed, builtInQuantity).find((info) => info.name === "Mass")).toBe(Mass);
});

test.each([
  ["a size", "0.45359237", "0.45359238", "\\w+"],
  ["an alias", "mcg|mcgs", "mcg", "Mass"],
  ["a mixed unit", "Foot+Inch", "Yard+Inch", "Length"],
])("the build refuses a packed catalog in which %s differs", (_, text, other, owner) => {
  expect(() => checkPacked(packed, trace)).not.toThrow();
  const altered = { ...packed, texts: packed.texts.replace(text, other) };
  expect(() => checkPacked(altered, trace)).toThrow(new RegExp(`Cannot pack (${owner}),`));
});

test.each([
  [
    "a unit that no word made",
    { units: [{ name: "Sack", symbol: "sack" }] },
    /Sack, which no word/,
  ],
  ["a field that it does not know", { dimensions: {} }, /dimensions of Angle/],
  ["a separator in a text", { displayName: "Angle, plane" }, /"Angle, plane"/],
])("the build refuses to pack %s", (_, change, message) => {
  const angle = trace.definitions.find((definition) => definition.name === "Angle");
  expect(() => packCatalog({ ...trace, definitions: [{ ...angle, ...change }] })).toThrow(message);
});
