import { numberFor, quantityFor } from "./amount.js";
import type { Field } from "./field.js";

/** A proxy that shows these fields of an object in these units, and all else as it is. */
export function createView(
  object: object,
  shown: ReadonlyMap<string | symbol, readonly [Field, string]>,
): object {
  function get(key: string | symbol): unknown {
    const value: unknown = Reflect.get(object, key);
    const [field, unit] = shown.get(key) ?? [];
    if (field && unit && value != null) return quantityFor(field, value, String(key)).as(unit);
    // A class's methods count in the declared units, and may use private fields.
    const isMethod =
      typeof value === "function" &&
      !Object.hasOwn(object, key) &&
      key !== "constructor" &&
      value !== Reflect.get(Object.prototype, key);
    return isMethod ? value.bind(object) : value;
  }

  function toStored(key: string | symbol, value: unknown): unknown {
    const [field, unit] = shown.get(key) ?? [];
    if (!field) return value;
    // Writing back what was read is no edit, and must not round the stored number.
    const stored: unknown = Reflect.get(object, key);
    const isSame = Number.isFinite(stored) && value === get(key);
    return isSame ? stored : numberFor(field, value, String(key), unit);
  }

  // A proxy may not report other values than a frozen target's, so the target is a blank.
  return new Proxy(
    {},
    {
      get: (_, key) => get(key),
      set: (_, key, value) => Reflect.set(object, key, toStored(key, value)),
      has: (_, key) => key in object,
      ownKeys: () => Reflect.ownKeys(object),
      getPrototypeOf: () => Reflect.getPrototypeOf(object),
      getOwnPropertyDescriptor(_, key) {
        const own = Reflect.getOwnPropertyDescriptor(object, key);
        const writable = own?.writable ?? !!own?.set;
        return own && { value: get(key), writable, enumerable: own.enumerable, configurable: true };
      },
      deleteProperty: (_, key) => Reflect.deleteProperty(object, key),
      // These would reach only the blank, or go around the conversion.
      defineProperty: () => false,
      preventExtensions: () => false,
      setPrototypeOf: () => false,
    },
  );
}
