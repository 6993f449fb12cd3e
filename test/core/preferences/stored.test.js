import { registry } from "react-quantities/core";
import { expect, test } from "vitest";
import {
  applyChanges,
  digitsChange,
  systemChange,
  unitChange,
} from "../../../src/core/preferences/changes.js";
import { readStored, usablePreferences } from "../../../src/core/preferences/stored.js";
import format1 from "./format-1.json";

test("format 1 is read whole, and is what the changes write", () => {
  expect(usablePreferences(readStored(format1))).toEqual(format1);
  const written = applyChanges({ version: 1 }, [
    systemChange("us"),
    unitChange(registry.get("Mass"), "Pound"),
    unitChange(registry.get("Length"), "Foot+Inch", "person-height"),
    digitsChange(4),
  ]);
  expect(JSON.stringify(written)).toBe(JSON.stringify(format1));
});

test.each([[null], [undefined], [{}], [{ version: 1, units: null }], [{ version: 1, units: [] }]])(
  "%j is no preferences",
  (data) => expect(readStored(data)).toEqual({ version: 1 }),
);

test.each([
  ["us", "corrupt"],
  [0, "corrupt"],
  [["Pound"], "corrupt"],
  [{ system: "us" }, "corrupt"],
  [{ version: 1, units: "Pound" }, "corrupt"],
  [{ version: 2 }, "newer-version"],
  [{ version: "2", units: 5 }, "newer-version"],
])("%j is refused as %s", (data, code) => {
  expect(() => readStored(data)).toThrow(expect.objectContaining({ code }));
});

test.each([0, -1, 2.5, "4", 1e9, null])("significantDigits %j is ignored", (significantDigits) => {
  const data = {
    version: 1,
    system: "mars",
    significantDigits,
    units: { Mass: 5, Length: "Inch" },
  };
  expect(usablePreferences(data)).toEqual({ version: 1, units: { Length: "Inch" } });
});

test("a reset leaves only what this app does not understand", () => {
  const foreign = { Spiciness: "Scoville", Volume: "Firkin2", Speed: { unit: "Knot" } };
  const stored = { ...format1, theme: "dark", units: { ...format1.units, ...foreign } };
  expect(applyChanges(stored, [{ type: "reset", known: registry.infos }])).toEqual({
    version: 1,
    theme: "dark",
    units: foreign,
  });
});
