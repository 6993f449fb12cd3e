import { Mass, UnitSettings, usePreferredUnit, useUnitPreferences } from "react-quantities";
import { expectTypeOf, test } from "vitest";

test("a unit belongs to its quantity", () => {
  const { setUnit, setSystem } = useUnitPreferences();
  setUnit("Length", "Foot+Inch", "person-height");
  setUnit(Mass, undefined);
  // @ts-expect-error -- a length
  setUnit("Mass", "Meter");
  // @ts-expect-error -- no such system
  setSystem("imperial");

  expectTypeOf<"Pound">().toExtend<ReturnType<typeof usePreferredUnit<"Mass">>>();
  expectTypeOf<"Meter">().not.toExtend<ReturnType<typeof usePreferredUnit<"Mass">>>();
});

test("the settings check their rows", () => {
  void (<UnitSettings quantities={["Speed", Mass, { quantity: "Length", units: ["Inch"] }]} />);
  // @ts-expect-error -- no such quantity
  void (<UnitSettings quantities={["Weight"]} />);
  // @ts-expect-error -- a length
  void (<UnitSettings quantities={[{ quantity: "Mass", units: ["Inch"] }]} />);
});
