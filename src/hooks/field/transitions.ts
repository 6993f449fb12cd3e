/** What a person can do to a field. Each transition is pure, and says what the app should hear. */
import { getLocale } from "../../core/locale/locale.js";
import { Rational } from "../../core/math/rational.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import type { Quantity } from "../../core/model/quantity.js";
import { tryConvert, type UnitInfo } from "../../core/model/unit-info.js";
import { readText } from "../../core/parse/read.js";
import { findBreach } from "../../core/schema/limits.js";
import { describeUnit } from "../unit-choice.js";
import { textOf } from "./display.js";
import type { Settings } from "./settings.js";
import { shownUnit, type Draft, type FieldState } from "./state.js";
import type { ChangeReason } from "./types.js";
import { errorOf } from "./validate.js";
import { identityOf } from "./value.js";

export interface Outcome {
  readonly state: FieldState;
  /** Set to call `onChange`. */
  readonly changed?: ChangeReason | undefined;
  /** Set to call `onCommit`. */
  readonly committed?: ChangeReason | undefined;
  /** Set to call `onUnitChange`. */
  readonly unit?: string | undefined;
}

export type Transition = (state: FieldState, settings: Settings) => Outcome;

/** An echo later than this many edits counts as a change from outside. */
const MAX_UNANSWERED = 64;

export function read(
  text: string,
  unit: string,
  { info, options, environment, format }: Settings,
): [Draft, Quantity | null] {
  const { units } = options;
  const result = readText(info, text, {
    ...environment,
    units,
    defaultUnit: unit,
    byteConvention: format.byteConvention,
  });
  if (result.ok) return [{ text, unit, term: result.term }, result.quantity];
  return [
    result.error.code === "empty" ? { text, unit } : { text, unit, error: result.error },
    null,
  ];
}

/** Sets the value, and notes that a controlling parent now owes it back. */
export function withValue(
  state: FieldState,
  value: Quantity | null,
  settings: Settings,
): FieldState {
  const identity = identityOf(value, settings);
  const latest = state.unanswered.at(-1) ?? identityOf(state.value, settings);
  const isOwed = settings.options.value !== undefined && identity !== latest;
  return {
    ...state,
    value,
    lastUnit: shownUnit(state, settings),
    isJustEdited: isOwed,
    unanswered: isOwed ? [...state.unanswered.slice(-MAX_UNANSWERED), identity] : state.unanswered,
  };
}

const isLocked = ({ options }: Settings) => !!(options.disabled || options.readOnly);

function withText(state: FieldState, text: string, unit: string, settings: Settings): FieldState {
  const [draft, value] = read(text, unit, settings);
  const before = state.before === undefined ? state.value : state.before;
  const next = {
    ...withValue(state, value, settings),
    draft,
    before,
    awaitsUnit: !!value && !draft.term?.unit,
  };
  return { ...next, showsError: state.showsError && !!errorOf(next, settings) };
}

export const type =
  (text: string): Transition =>
  (state, settings) => {
    if (isLocked(settings)) return { state };
    return {
      state: { ...withText(state, text, shownUnit(state, settings), settings), isEditing: true },
      changed: "input",
    };
  };

/** The unit that the picker should follow a draft to, if the draft names one. */
function typedUnit(
  { draft, value }: FieldState,
  shown: string,
  settings: Settings,
): string | undefined {
  if (!value || !draft?.term?.unit) return;
  const parts = draft.term.parts?.map((part) => part.name) ?? [value.unit];
  const mixed = parts.join("+");
  // "6 ft" is no reason to leave feet and inches.
  if (shown.includes("+") && parts.every((part) => shown.split("+").includes(part))) return shown;
  return settings.first(settings.offered.includes(mixed) ? mixed : undefined, value.unit);
}

/** Closes the draft. Text with an error stays as typed, and so do the zeros of "1.50". */
function close(state: FieldState, settings: Settings): Outcome {
  const { draft, value } = state;
  const closed = { ...state, isEditing: false, isComposing: false };
  if (!draft) return { state: { ...closed, before: undefined } };
  if (errorOf(state, settings) && draft.text.trim()) return { state: closed };

  const shown = shownUnit(state, settings);
  const typed = typedUnit(state, shown, settings);
  const next = { ...closed, draft: undefined, before: undefined, picked: typed ?? state.picked };
  const { decimal } = getLocale(settings.format.locale);
  const trimmed = draft.text.includes(decimal) ? draft.text.replace(/\D?0+$/, "") : undefined;
  const keepsZeros =
    trimmed !== draft.text &&
    shownUnit(next, settings) === shown &&
    trimmed === textOf(value, shown, settings);
  return {
    state: keepsZeros ? { ...next, draft } : next,
    unit: typed === shown ? undefined : typed,
  };
}

export const commit =
  (reason: "blur" | "enter"): Transition =>
  (state, settings) => {
    // Text that was refused may be acceptable under props that have changed since.
    const again =
      state.draft?.error && withText(state, state.draft.text, shownUnit(state, settings), settings);
    const isMended = !!again?.value;
    const outcome = close(isMended ? again : state, settings);
    return {
      ...outcome,
      state: { ...outcome.state, showsError: true },
      changed: isMended ? "input" : undefined,
      committed: state.isEditing || isMended ? reason : undefined,
    };
  };

export const pick =
  (unit: string): Transition =>
  (state, settings) => {
    const { draft, value } = state;
    const { unitChange = "auto" } = settings.options;
    const shown = shownUnit(state, settings);
    partsOf(settings.info, unit);
    if (unit === shown || !settings.first(unit)) return { state };

    const text = draft?.text ?? textOf(value, shown, settings);
    const [reread, relabeled] = read(text, unit, settings);
    const wantsRelabel = unitChange === "relabel" || (unitChange === "auto" && state.awaitsUnit);
    // A number is relabeled. Text that was refused may make sense in the new unit, as "1:30" does.
    if (
      !isLocked(settings) &&
      relabeled &&
      (draft?.error ?? (wantsRelabel && !reread.term?.unit))
    ) {
      const next = close(
        { ...withText(state, text, unit, settings), picked: unit },
        settings,
      ).state;
      return { state: { ...next, picked: unit }, changed: "relabel", committed: "relabel", unit };
    }
    const kept = draft?.error && { ...draft, unit };
    return {
      state: {
        ...state,
        draft: kept,
        before: kept && state.before,
        picked: unit,
        awaitsUnit: false,
        isEditing: false,
      },
      committed: state.isEditing ? "blur" : undefined,
      unit,
    };
  };

export const step =
  (steps: number): Transition =>
  (state, settings) => {
    if (isLocked(settings) || state.draft?.error) return { state };
    const { info, step: size } = settings;
    const shown = shownUnit(state, settings);
    const typed = typedUnit(state, shown, settings);
    const smallest = partsOf(info, typed ?? shown).at(-1) as UnitInfo;
    // A step in km/L has no fixed size in L/100 km, so it is taken in its own unit.
    const unit =
      typeof size === "object" && size.unitInfo.reciprocal !== smallest.reciprocal
        ? size.unitInfo
        : smallest;
    const amount =
      typeof size === "number"
        ? Rational.from(size)
        : size.exact.times(size.unitInfo.scale.dividedBy(unit.scale).abs());
    const inUnit = (value: Quantity) => tryConvert(value.exact, value.unitInfo, unit);

    const start = state.value ? inUnit(state.value) : Rational.from(0);
    const end = start?.add(amount.times(steps));
    if (!start || !end || !Number.isFinite(end.toNumber())) return { state };
    const stepped = info.from(end, unit.name);
    const value = findBreach(stepped, settings)?.limit ?? stepped;
    // At a limit, or already past it, a key does nothing rather than move the other way.
    if (state.value && inUnit(value)?.compare(start) !== Math.sign(steps)) return { state };
    const next = {
      ...withValue(state, value, settings),
      draft: undefined,
      before: undefined,
      isEditing: false,
    };
    return {
      state: {
        ...next,
        picked: typed ?? (value.unit === shown ? state.picked : shown),
        awaitsUnit: false,
      },
      changed: "step",
      committed: "step",
      unit: typed === shown ? undefined : typed,
    };
  };

export const revert: Transition = (state, settings) => {
  if (state.before === undefined) return { state };
  const next = withValue(state, state.before, settings);
  return {
    state: {
      ...next,
      draft: undefined,
      before: undefined,
      isEditing: false,
      awaitsUnit: false,
      showsError: false,
    },
    changed: "revert",
  };
};

export const mend =
  (unit: string): Transition =>
  (state, settings) => {
    const { text = "", error } = state.draft ?? {};
    if (!error || isLocked(settings)) return { state };
    const { symbol } = describeUnit(
      settings.info,
      unit,
      settings.environment,
      settings.format.byteConvention,
    );
    const head =
      error.code === "missing-unit" ? `${text.slice(0, error.end)} ` : text.slice(0, error.start);
    const typed = type(head + symbol + text.slice(error.end))(state, settings);
    return { ...commit("enter")(typed.state, settings), changed: "input" };
  };

/** A change that the app need not hear of. */
export const note =
  (change: Partial<FieldState>): Transition =>
  (state) => ({ state: { ...state, ...change } });
