import { fail, show } from "../math/error.js";
import type { Quantity } from "../model/quantity.js";
import type { Command, Device } from "./define.js";
import type { ValueOf } from "./values.js";

/** What each of a driver's functions is given. */
export interface CallOptions {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

type Answer<V> =
  | ValueOf<V>
  | (V extends { info: { name: infer Name extends string } } ? Quantity<Name, string> : never);
type Read<V> = (
  options: CallOptions,
) => PromiseLike<Answer<V> | null | undefined> | Answer<V> | null | undefined;

/** What is sent for a value. An optional field may be cleared. */
export type Sent<V> = ValueOf<V> | (V extends { optional: true } ? null : never);
export type ArgsOf<C> = C extends { args: infer Args }
  ? { -readonly [Key in keyof Args]: Sent<Args[Key]> }
  : Record<never, never>;

type Run<C> = (
  args: ArgsOf<C>,
  options: CallOptions,
) => C extends { result: infer V } ? PromiseLike<Answer<V>> | Answer<V> : unknown;
type Access<V> = { read: Read<V> } & (V extends { writable: true }
  ? { write: (value: Sent<V>, options: CallOptions) => unknown }
  : unknown);
/** A section with no members is left out. */
type Section<Name extends string, Members> = keyof Members extends never
  ? unknown
  : Record<Name, Members>;

/** The app's functions that reach a device: one for each member of its model. */
export type DeviceDriver<D extends Device> = Section<
  "telemetry",
  { [Key in keyof D["telemetry"]]: Read<D["telemetry"][Key]> }
> &
  Section<"properties", { [Key in keyof D["properties"]]: Access<D["properties"][Key]> }> &
  Section<"commands", { [Key in keyof D["commands"]]: Run<D["commands"][Key]> }> &
  Section<
    "components",
    { [Key in keyof D["components"]]: DeviceDriver<D["components"][Key]["device"]> }
  >;

type Send = (value: unknown, options: CallOptions) => unknown;

/** A driver as the hooks see it. */
interface PlainDriver {
  telemetry?: Record<string, (options: CallOptions) => unknown>;
  properties?: Record<string, { read: (options: CallOptions) => unknown; write?: Send }>;
  commands?: Record<string, Send>;
  components?: Record<string, PlainDriver>;
}

/** One device: a model, with the functions that reach it. */
export interface ConnectedDevice<D extends Device = Device> {
  readonly model: D;
  /** Its nested devices, for the hooks or a panel of their own. */
  readonly components: {
    readonly [Key in keyof D["components"]]: ConnectedDevice<D["components"][Key]["device"]>;
  };
  /** @internal What tells it from every other device. */
  readonly path: readonly string[];
  /** @internal */
  readonly driver: PlainDriver;
}

function connect(model: Device, driver: PlainDriver, path: string[]): ConnectedDevice {
  const expect = (given: unknown, name: string) => {
    if (typeof given === "function") return;
    fail("invalid-option", `The driver of ${model.name} has no function ${name}.`);
  };
  for (const section of ["telemetry", "commands"] as const) {
    for (const key of Object.keys(model[section]))
      expect(driver[section]?.[key], `${section}.${key}`);
  }
  for (const [key, { writable }] of Object.entries(model.properties)) {
    expect(driver.properties?.[key]?.read, `properties.${key}.read`);
    if (writable) expect(driver.properties?.[key]?.write, `properties.${key}.write`);
  }
  const components = Object.entries(model.components).map(
    ([key, { device }]) =>
      [key, connect(device, driver.components?.[key] ?? {}, [...path, key])] as const,
  );
  return { model, driver, path, components: Object.fromEntries(components) };
}

/**
 * Joins a model to one device. `key` tells it from others of its model, as a serial number or an
 * address does: readings are kept by it, so this may be called in every render.
 */
export function connectDevice<D extends Device>(
  model: D,
  driver: { readonly key: string } & NoInfer<DeviceDriver<D>>,
): ConnectedDevice<D> {
  if (typeof driver?.key !== "string" || !driver.key) {
    fail("invalid-option", `The driver of ${model.name} needs a \`key\`, such as a serial number.`);
  }
  return connect(model, driver as PlainDriver, [model.name, driver.key]) as ConnectedDevice<D>;
}

/** A member of one of a model's sections. Throws if there is none. */
export function memberOf<Member extends Command | Device["properties"][string]>(
  members: Readonly<Record<string, Member>>,
  name: string,
): Member {
  if (Object.hasOwn(members, name)) return members[name] as Member;
  const names = Object.keys(members).join(", ") || "none";
  return fail("invalid-option", `The device has no ${show(name)} of this kind. It has: ${names}.`);
}
