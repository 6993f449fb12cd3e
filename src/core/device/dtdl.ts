import { fail, show } from "../math/error.js";
import type { Component, Device } from "./define.js";
import { atMost, contentsOf, named, wording, type Element } from "./dtdl-contents.js";

/** One interface of a DTDL v2 model. */
export interface DTDLInterface {
  "@context": "dtmi:dtdl:context;2";
  "@id": string;
  "@type": "Interface";
  displayName: string;
  description?: string;
  extends?: string;
  contents: Element[];
}

const DTMI = /^dtmi(?!:(dtdl|standard):)(:[A-Za-z](\w*[A-Za-z\d])?)+;[1-9]\d{0,8}$/;

const refuse = (reason: string) => fail("invalid-definition", `${reason}.`);

function idOf({ id, name }: Device, namespace: string, suffix: string): string {
  const words =
    name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/gi) ?? [];
  const segment = words.map((word) => word.replace(/./, (first) => first.toUpperCase())).join("");
  const dtmi = (id ?? `dtmi:${namespace}:${segment};1`).replace(";", `${suffix};`);
  if (DTMI.test(dtmi) && dtmi.length <= 128) return dtmi;
  return refuse(
    `${show(dtmi)} is no DTDL identifier. Give ${name} an \`id\` like "dtmi:com:example:Station;1"`,
  );
}

/** A device's components at every depth, since a DTDL component may have none of its own. */
const hoisted = ({ components }: Device): [string, Component][] =>
  Object.entries(components).flatMap(([name, component]) => [
    [name, component],
    ...hoisted(component.device).map(([inner, { label, device }]): [string, Component] => [
      `${name}_${inner}`,
      { label: `${component.label} / ${label}`, device },
    ]),
  ]);

const basesOf = ({ extends: base }: Device): Device[] => (base ? [base, ...basesOf(base)] : []);

/**
 * An Azure IoT Plug and Play model in DTDL v2: the device's interface, and then each one that it
 * refers to. `namespace` goes into the identifiers of devices with no `id`. Default `"local"`.
 */
export function toDTDL(
  device: Device,
  { namespace = "local" }: { namespace?: string } = {},
): DTDLInterface[] {
  const interfaces = new Map<string, DTDLInterface>();

  function add(model: Device, isComponent: boolean): string {
    const nested = hoisted(model);
    // Without its components it is another interface than the model's own, under another id.
    const isBare = isComponent && nested.length > 0;
    const id = idOf(model, namespace, isBare ? ":bare" : "");
    const components = (isBare ? [] : nested).map(([name, component]) => ({
      "@type": "Component",
      ...named(name, component),
      schema: add(component.device, true),
    }));
    const all = atMost(300, [...contentsOf(model), ...components], `members in ${model.name}`);
    const names = all.map(({ name }) => name);
    const twice = names.find((name, index) => names.indexOf(name) < index);
    if (twice) refuse(`A nested component of ${model.name} would be a second ${show(twice)}`);

    const [base] = isBare ? [] : atMost(10, basesOf(model), "levels of inheritance");
    const inherited = base
      ? [...contentsOf(base).map(({ name }) => name), ...hoisted(base).map(([name]) => name)]
      : [];
    const result: DTDLInterface = {
      "@context": "dtmi:dtdl:context;2",
      "@id": id,
      "@type": "Interface",
      ...wording(model.name, model.description),
      ...(base && { extends: add(base, false) }),
      contents: all.filter(({ name }) => !inherited.includes(name)),
    };
    if (JSON.stringify(interfaces.get(id) ?? result) !== JSON.stringify(result)) {
      refuse(`Two different devices are ${id}. Give one another \`name\` or \`id\``);
    }
    interfaces.set(id, result);
    return id;
  }

  add(device, false);
  return [...interfaces.values()].reverse();
}
