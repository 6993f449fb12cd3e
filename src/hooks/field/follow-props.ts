/** How a field's state follows its props. None of this is an edit, so none of it reaches `onChange`. */
import type { Quantity } from "../../core/model/quantity.js";
import { kindOf, toQuantity } from "../../core/schema/given.js";
import type { Settings } from "./settings.js";
import { shownUnit, type FieldState } from "./state.js";
import { read, withValue } from "./transitions.js";
import { identityOf } from "./value.js";

function given(
  value: unknown,
  { info, options }: Settings,
  formerQuantity?: string,
): Quantity | null {
  const isLeftOver =
    formerQuantity !== undefined &&
    formerQuantity !== info.name &&
    kindOf(value) === formerQuantity;
  return isLeftOver ? null : toQuantity(value, info, options.valueUnit);
}

function look(settings: Settings, value: Quantity | null): FieldState["seen"] {
  const isControlled = settings.options.value !== undefined;
  return {
    quantity: settings.info.name,
    value: isControlled ? `${identityOf(value, settings)} ${value?.unit}` : undefined,
    preferred: settings.preferred,
    locale: settings.format.locale,
  };
}

export function initialState(settings: Settings, formerQuantity?: string): FieldState {
  const { value: controlled, defaultValue } = settings.options;
  const value = given(
    controlled === undefined ? defaultValue : controlled,
    settings,
    formerQuantity,
  );
  return { value, unanswered: [], seen: look(settings, value), formerQuantity };
}

/** Shows the parent's value in place of the field's own. An equal one changes nothing that is typed. */
function adopt(state: FieldState, value: Quantity | null, settings: Settings): FieldState {
  if (identityOf(value, settings) === identityOf(state.value, settings)) {
    return (state.draft ?? settings.options.valueUnit) ? state : { ...state, value };
  }
  const { seen, picked, unanswered, formerQuantity } = state;
  return { value, seen, picked, unanswered, formerQuantity, lastUnit: shownUnit(state, settings) };
}

function followValue(state: FieldState, value: Quantity | null, settings: Settings): FieldState {
  const { unanswered, isEditing, isComposing } = state;
  const echoed = unanswered.indexOf(identityOf(value, settings));
  if (echoed >= 0) return { ...state, unanswered: unanswered.slice(echoed + 1) };
  // While the person types, another value is the parent's answer to an edit: rounded, say, or
  // refused. It waits for the edit to end. A null that answers nothing clears the text.
  const isAnswer = isEditing && unanswered.length > 0 && (value !== null || state.isJustEdited);
  if (isAnswer || isComposing) return { ...state, unanswered: unanswered.slice(1) };
  return adopt({ ...state, unanswered: [] }, value, settings);
}

/** Lets go of a draft that would now look like something it was not read as. */
function followDraft(state: FieldState, isNewLocale: boolean, settings: Settings): FieldState {
  const { draft } = state;
  const unit = shownUnit(state, settings);
  if (!draft || (draft.unit === unit && !isNewLocale)) return state;
  if (draft.error) {
    const { error = draft.error } = read(draft.text, unit, settings)[0];
    return { ...state, draft: { ...draft, unit, error } };
  }
  const staysTrue = !isNewLocale && draft.term?.unit && !draft.text.includes(":");
  return { ...state, draft: staysTrue ? { ...draft, unit } : undefined, awaitsUnit: false };
}

function afterReset(state: FieldState, settings: Settings): FieldState {
  const { value: controlled, defaultValue } = settings.options;
  const fresh = initialState(settings, state.formerQuantity);
  const value =
    defaultValue === undefined ? fresh.value : given(defaultValue, settings, state.formerQuantity);
  const previous = controlled === undefined ? state.value : fresh.value;
  const hasChanged =
    identityOf(value, settings) !== identityOf(previous, settings) ||
    (controlled === undefined && !!state.draft?.error);
  return { ...withValue(fresh, value, settings), lastUnit: undefined, reset: { hasChanged } };
}

/** The state under the present props. It is the same object when nothing has to change. */
export function followProps(stored: FieldState, settings: Settings): FieldState {
  const { seen: before } = stored;
  if (before.quantity !== settings.info.name) return initialState(settings, before.quantity);
  if (stored.reset === "requested") return afterReset(stored, settings);

  const value = given(settings.options.value, settings, stored.formerQuantity);
  const seen = look(settings, value);
  let state = stored;
  if (state.value && state.value.info !== settings.info)
    state = { ...state, value: given(state.value, settings) };
  if (seen.value !== before.value) state = followValue({ ...state, seen }, value, settings);
  if (state.isJustEdited) state = { ...state, isJustEdited: false };
  if (seen.preferred !== before.preferred) {
    const isDraft = state.isEditing === true || !!state.draft?.error;
    state = {
      ...state,
      seen,
      picked: undefined,
      ...(!isDraft && { draft: undefined, awaitsUnit: false }),
    };
  }
  if (seen.locale !== before.locale) state = { ...state, seen };
  state = followDraft(state, seen.locale !== before.locale, settings);

  // Once an edit is over and answered, a controlled field shows the parent's value and no other.
  const isSettled =
    seen.value !== undefined && !state.isEditing && !state.unanswered.length && !state.draft?.error;
  const differs = isSettled && identityOf(value, settings) !== identityOf(state.value, settings);
  return differs ? adopt(state, value, settings) : state;
}
