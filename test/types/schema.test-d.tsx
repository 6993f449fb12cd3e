import { useForm, type StandardSchemaV1 } from "@tanstack/react-form";
import { useState } from "react";
import {
  defineQuantity,
  defineSchema,
  field,
  quantity,
  QuantityFields,
  type Quantity,
  type SchemaValue,
} from "react-quantities";
import { expectTypeOf, test } from "vitest";

const box = defineSchema({
  width: field("Length", "Meter", { label: "Width", min: "0 m" }),
  weight: field("Mass", "Kilogram", { units: ["Gram"] }),
  height: field("Length", "Meter", {
    optional: true,
    units: ["Foot+Inch"],
    annotations: { column: "h" },
  }),
});
const object = { width: 2.5, weight: 4.5, id: "a" };

test("keys and units are checked", () => {
  expectTypeOf(box.get(object, "width")).toEqualTypeOf<Quantity<"Length">>();
  expectTypeOf(box.get(object, "height")).toEqualTypeOf<Quantity<"Length"> | null>();
  expectTypeOf(box.convert(object, "width", "Centimeter")).toEqualTypeOf<number>();
  expectTypeOf(box.convert(object, "height", "Inch")).toEqualTypeOf<number | null>();
  expectTypeOf(box.set(object, "width", quantity("Length", 1, "Foot"))).toEqualTypeOf(object);
  expectTypeOf(box.view(object, { weight: "Kilogram" })).toEqualTypeOf(object);
  expectTypeOf(box.describe().height.annotations.column).toEqualTypeOf<"h">();
  expectTypeOf<SchemaValue<typeof box>>().toEqualTypeOf<{
    width: number;
    weight: number;
    height?: number | null;
  }>();
  // @ts-expect-error -- no such field
  box.get(object, "id");
  // @ts-expect-error -- not allowed
  box.convert(object, "weight", "Pound");
  // @ts-expect-error -- not allowed
  box.view(object, { weight: "Pound" });
  // @ts-expect-error -- a mass
  box.set(object, "width", quantity("Mass", 1, "Gram"));
  // @ts-expect-error -- required
  box.set(object, "width", null);
  // @ts-expect-error -- a mass
  field("Length", "Gram");
  // @ts-expect-error -- a mass
  field("Length", "Meter", { units: ["Gram"] });
  // @ts-expect-error -- no such option
  field("Length", "Meter", { label: "A", column: "a" });
});

test("a custom quantity has its own units", () => {
  const Paper = defineQuantity({ name: "Paper", units: [{ name: "Sheet", symbol: "sheet" }] });
  const order = defineSchema({ stock: field(Paper, "Sheet") });
  expectTypeOf(order.get({ stock: 1 }, "stock")).toEqualTypeOf<Quantity<"Paper", "Sheet">>();
});

test("a form library takes a schema", () => {
  expectTypeOf(box).toExtend<StandardSchemaV1<unknown, SchemaValue<typeof box>>>();
  const defaultValues = { width: "", weight: null as number | null, note: "" };
  const form = useForm({ defaultValues, validators: { onChange: box } });
  expectTypeOf(form.state.values).toEqualTypeOf(defaultValues);
});

test("the fields give back the app's own object", () => {
  const [value, setValue] = useState<{ width: number | null; weight: number | null; id: string }>(
    object,
  );
  void (<QuantityFields schema={box} value={value} onChange={setValue} />);
  const [strict, setStrict] = useState(object);
  // @ts-expect-error -- a field may be emptied
  void (<QuantityFields schema={box} value={strict} onChange={setStrict} />);
});
