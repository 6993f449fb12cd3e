import { decimalDigits } from "../../core/format/round.js";
import { roundIn } from "../../core/format/write.js";
import { fieldMessages } from "../../core/locale/messages/field.js";
import { translate } from "../../core/locale/translations.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import type { Quantity } from "../../core/model/quantity.js";
import { tryConvert, type UnitInfo } from "../../core/model/unit-info.js";
import { hasFormIn, inWords, noFiniteForm } from "./display.js";
import type { Settings } from "./settings.js";
import { shownUnit, type FieldState } from "./state.js";
import type { FieldError } from "./types.js";
import { outward } from "./value.js";

/** A limit that a value is past. `side` is -1 for a lower limit and 1 for an upper one. */
interface Breach {
  limit: Quantity;
  side: number;
  isAbsoluteZero?: boolean;
}

/** -1 for a unit that counts down as the quantity goes up, as L/100 km does. */
const directionOf = (unit: UnitInfo) => (unit.reciprocal ? -1 : unit.scale.sign);

/** Limits hold in their own unit: a `max` of 10 L/100 km refuses 11 L/100 km. */
const isPast = (value: Quantity, { limit, side }: Breach) =>
  (tryConvert(value.exact, value.unitInfo, limit.unitInfo)?.compare(limit.exact) ?? 1) === side;

export function findBreach(value: Quantity, { info, min, max }: Settings): Breach | undefined {
  return [
    min && { limit: min, side: -1 },
    max && { limit: max, side: 1 },
    info.name === "Temperature" ? { limit: info.zero, side: -1, isAbsoluteZero: true } : undefined,
  ].find((breach) => breach && isPast(value, breach));
}

function describeBreach(breach: Breach, shown: string, settings: Settings): string {
  const unit = hasFormIn(breach.limit, shown) ? shown : breach.limit.unit;
  const smallest = partsOf(settings.info, unit).at(-1) as UnitInfo;
  const side = breach.side * directionOf(smallest) * directionOf(breach.limit.unitInfo);
  let amount = roundIn(breach.limit, smallest, {});
  if (isPast(settings.info.from(amount, smallest.name), breach)) {
    // Rounded inward, the number in the message is one that the field accepts.
    const [whole, decimals] = decimalDigits(amount);
    amount = amount.subtract(`${side}e-${Math.max(decimals.length, 6 - whole.length)}`);
  }
  const limit = inWords(settings.info.from(amount, smallest.name), unit, settings);
  const key = breach.isAbsoluteZero ? "belowAbsoluteZero" : side < 0 ? "tooLow" : "tooHigh";
  return translate(fieldMessages, settings.format.translations, key, { limit });
}

/** What is wrong with the field now, whether or not it is shown yet. */
export function errorOf(state: FieldState, settings: Settings): FieldError | null {
  const { value, draft } = state;
  const { required, validate, valueUnit = "" } = settings.options;
  const error = (code: FieldError["code"], message: string) => ({
    code,
    message,
    start: 0,
    end: draft?.text.length ?? 0,
    candidates: [],
  });
  if (draft?.error) return draft.error;
  if (!value)
    return required
      ? error("required", translate(fieldMessages, settings.format.translations, "required"))
      : null;

  const breach = findBreach(value, settings);
  if (breach)
    return error("out-of-range", describeBreach(breach, shownUnit(state, settings), settings));
  const out = outward(value, settings);
  if (out === null) return error("out-of-range", noFiniteForm(value, valueUnit, settings));
  const message = validate?.(out);
  return message ? error("invalid", message) : null;
}
