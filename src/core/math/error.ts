/** What kind of mistake a {@link QuantityError} reports. */
export type QuantityErrorCode =
  | "invalid-value"
  | "out-of-range"
  | "unknown-quantity"
  | "unknown-unit"
  | "ambiguous-unit"
  | "unit-not-allowed"
  | "wrong-quantity"
  | "invalid-operation"
  | "invalid-option"
  | "invalid-definition"
  | "invalid-json";

/** Thrown for a programmer's mistake or bad stored data. Text that a person typed never throws. */
export class QuantityError extends Error {
  override readonly name = "QuantityError";
  /** The kind of mistake, for code that reacts to it. */
  readonly code: QuantityErrorCode;

  constructor(code: QuantityErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function fail(code: QuantityErrorCode, message: string): never {
  throw new QuantityError(code, message);
}

/** Names a value of any type and size in an error message. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return Object(value) === value ? "an object" : String(value);
}
