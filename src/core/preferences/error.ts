/** Why preferences could not be loaded or saved. */
export class UnitPreferencesError extends Error {
  override readonly name = "UnitPreferencesError";
  /** The cause. `"failed"` is any error of a server or of the app's own store. */
  readonly code: "blocked" | "full" | "corrupt" | "newer-version" | "failed";

  /** @internal */
  constructor(code: UnitPreferencesError["code"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Whatever a store threw, as an error with a code. The original is its `cause`. */
export function toPreferencesError(cause: unknown): UnitPreferencesError {
  if (cause instanceof UnitPreferencesError) return cause;
  const { message } = Object(cause) as { message?: unknown };
  const reason = typeof message === "string" ? message : String(cause);
  return new UnitPreferencesError("failed", reason, { cause });
}

export const isCorrupt = (error: unknown): boolean =>
  error instanceof UnitPreferencesError && error.code === "corrupt";
