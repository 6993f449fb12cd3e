import { createParser, ModelParsingOption } from "@azure/dtdl-parser";
import { defineQuantity, field, registry } from "react-quantities/core";
import { connectDevice, defineDevice, toDTDL, writable } from "react-quantities/device";
import { describe, expect, test } from "vitest";
import { append, EMPTY_LOG } from "../../../src/core/device/log.js";
import { weatherStation } from "../../../stories/recipes/weather-station.js";

const flag = { type: "boolean", label: "Flag" };
const base = defineDevice({ name: "Base", telemetry: { on: flag } });

test.each([
  [{ name: " " }, "no display name"],
  [{ telemetry: { a: field("Mass", "Gram") } }, "a has no display name"],
  [{ commands: { a: {} } }, "a has no display name"],
  [{ commands: { a: { label: "A", args: { b: { type: "string" } } } } }, "a.b has no display name"],
  [{ telemetry: { a: flag }, commands: { a: { label: "A" } } }, 'the name "a" twice'],
  [
    { extends: defineDevice({ name: "Mid", extends: base }), properties: { on: flag } },
    '"on" from Mid',
  ],
  [{ telemetry: { ["__proto__"]: flag } }, "cannot have the name"],
  [{ telemetry: { a: { type: "date", label: "A" } } }, "must be a field()"],
  [{ telemetry: { a: { type: "enum", label: "A", values: {} } } }, "needs `values`"],
  [{ telemetry: { a: { type: "vector", label: "A", axes: ["x", "x"] } } }, '"x" twice'],
  [{ components: { a: { name: "A" } } }, "made by defineDevice()"],
])("refuses a bad definition: %#", (definition, message) => {
  expect(() => defineDevice({ name: "Bad", ...definition })).toThrow(message);
});

test("a driver needs a key and a function for each member", () => {
  const model = defineDevice({ name: "A", properties: { a: writable(flag) } });
  expect(() => connectDevice(model, {})).toThrow("`key`");
  expect(() => connectDevice(model, { key: "1", properties: { a: { read() {} } } })).toThrow(
    "properties.a.write",
  );
});

test("the history marks a pause, and is bounded", () => {
  const logOf = (times) =>
    times.reduce((log, at) => append(log, { at, value: at }, null, 10), EMPTY_LOG);
  expect(logOf([1, 5, 40]).history.map(({ value }) => value)).toEqual([1, 5, null, 40]);
  expect(logOf([...Array(100).keys()]).history).toHaveLength(60);
});

describe("toDTDL", () => {
  const parse = (models) =>
    createParser(ModelParsingOption.None).parse(models.map((model) => JSON.stringify(model)));
  const exported = (value) =>
    toDTDL(defineDevice({ name: "A", telemetry: { a: { ...value, label: "A" } } }))[0].contents[0];

  test("exports a model that Azure's parser accepts", async () => {
    const models = toDTDL(weatherStation, { namespace: "com:example" });
    const id = "dtmi:com:example:WeatherStation;1";
    expect(models[0]).toMatchObject({ "@id": id, extends: "dtmi:com:example:Thermometer;1" });
    expect(
      Object.keys((await parse(models))[id].contents)
        .sort()
        .join(" "),
    ).toBe("altitude calibrate humidity mast mode pressure restart snow temperature");
    expect(models[0].contents).toContainEqual({
      "@type": ["Property", "Length"],
      name: "altitude",
      displayName: "Altitude",
      schema: "double",
      unit: "metre",
      writable: true,
    });
  });

  test("writes only units that the parser knows for their semantic type", async () => {
    const models = registry.infos.flatMap((info) => {
      const fields = info.unitNames.map((unit) => [unit, field(info, unit, { label: unit })]);
      const [model] = toDTDL(
        defineDevice({ name: info.name, telemetry: Object.fromEntries(fields) }),
      );
      const contents = model.contents.filter(({ unit }) => unit);
      return contents.length ? [{ ...model, contents }] : [];
    });
    expect(models).toHaveLength(36);
    await parse(models);
    const wrong = { ...models[0], contents: [{ ...models[0].contents[0], unit: "hectopascal" }] };
    await expect(parse([wrong])).rejects.toThrow();
  });

  test.each([
    field("Pressure", "Hectopascal"),
    field("Mass", "Pound"),
    field("Volume", "ImperialGallon"),
    field("Information", "Kilobyte"),
    field("TemperatureDelta", "DegreeCelsius"),
    field(defineQuantity({ name: "Length", units: [{ name: "Mile", symbol: "mil" }] }), "Mile"),
  ])("labels $unit with no other unit", (value) => {
    const content = exported(value);
    expect(content).toMatchObject({ "@type": "Telemetry", schema: "double" });
    expect(content).not.toHaveProperty("unit");
    expect(content.comment).toContain(value.info.getUnit(value.unit).symbol);
  });

  test("lifts nested components, inherited ones too", async () => {
    const arm = defineDevice({ name: "Arm", components: { tip: base } });
    const longArm = defineDevice({ name: "Long arm", extends: arm, telemetry: { bent: flag } });
    const robot = defineDevice({
      name: "Robot",
      extends: arm,
      components: { left: longArm, right: { label: "Right", device: longArm } },
    });
    const parsed = await parse(toDTDL(robot));
    expect(Object.keys(parsed["dtmi:local:Robot;1"].contents).sort().join(" ")).toBe(
      "left left_tip right right_tip tip",
    );
  });

  test("keeps any enum value, and shortens long words", async () => {
    const mode = { type: "enum", label: "L".repeat(80), values: { "2.4 GHz": "Far", ok: "Near" } };
    const models = toDTDL(defineDevice({ name: "Émetteur", properties: { mode } }));
    expect(await parse(models)).toHaveProperty(["dtmi:local:Emetteur;1"]);
    expect(models[0].contents[0].schema.enumValues.map((each) => each.enumValue)).toEqual([
      "2.4 GHz",
      "ok",
    ]);
  });

  test.each([
    [{ name: "温度計" }, "Give 温度計 an `id`"],
    [{ id: "dtmi:a;0" }, "no DTDL identifier"],
    [{ telemetry: { "wind-speed": flag } }, "no DTDL name"],
    [{ name: "Base", components: { inner: base } }, "Two different devices"],
    [
      {
        telemetry: { a_b: flag },
        components: { a: defineDevice({ name: "B", components: { b: base } }) },
      },
      'a second "a_b"',
    ],
  ])("refuses what DTDL cannot hold: %#", (definition, message) => {
    expect(() => toDTDL(defineDevice({ name: "A", ...definition }))).toThrow(message);
  });

  test("allows the ten levels of inheritance that the parser does", async () => {
    const chain = (depth) =>
      depth ? defineDevice({ name: `L${depth}`, extends: chain(depth - 1) }) : base;
    await parse(toDTDL(chain(10)));
    expect(() => toDTDL(chain(11))).toThrow("10 levels");
  });
});
