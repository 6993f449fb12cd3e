/** One person's units, as they are stored (format 1). */
export interface UnitPreferences {
  readonly version: 1;
  /** The system for quantities that `units` leaves out. Default: that of the locale's region. */
  readonly system?: "metric" | "us" | "uk";
  /** Unit names, by keys such as `"Mass"` or `"Length/person-height"`. */
  readonly units?: Readonly<Record<string, string>>;
  /** The significant digits of converted values. */
  readonly significantDigits?: number;
}

/** The units that a person chose for a quantity, the one for this usage first. */
export function chosenUnits(
  preferences: UnitPreferences | undefined,
  quantity: string,
  usage?: string,
): string[] {
  const keys = usage ? [`${quantity}/${usage}`, quantity] : [quantity];
  return keys.map((key) => preferences?.units?.[key]).filter((unit) => typeof unit === "string");
}
