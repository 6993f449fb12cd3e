import type { InputHTMLAttributes, RefObject, SelectHTMLAttributes } from "react";
import type { WriteOptions } from "../../core/format/write.js";
import type { LanguageOptions } from "../../core/locale/translations.js";
import type { DifferenceOf, MixedUnit, NameOf, UnitOf } from "../../core/model/names.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import type { Quantity, QuantityJSON } from "../../core/model/quantity.js";
import type { ParseError, ParseErrorCode } from "../../core/parse/types.js";
import type { QuantityOf } from "../../core/registry/convert.js";
import type { RegistryOption } from "../../core/registry/registry.js";
import type { UnitOption } from "../unit-choice.js";

/** Why a field's value is not valid: a parse error, a broken limit, or the word of `validate`. */
export interface FieldError extends Omit<ParseError, "code"> {
  readonly code: ParseErrorCode | "required" | "invalid";
}

export type ChangeReason = "input" | "step" | "relabel" | "revert" | "reset" | "blur" | "enter";

/** The second argument of `onChange` and `onCommit`. */
export interface ChangeDetails {
  /** What the person did. `onCommit` has `"blur"`, `"enter"`, `"step"`, `"relabel"` or `"revert"`. */
  readonly reason: ChangeReason;
  /** What is wrong with the value, whether or not it is on screen yet. */
  readonly error: FieldError | null;
}

/** A unit or a mixed unit of `Q`. */
export type ShownUnit<Q, Added = never> = UnitOf<Q, Added> | MixedUnit<UnitOf<Q, Added>>;

/** A plain number with `valueUnit`, and a `Quantity` without. */
export type FieldValue<Q, ValueUnit, Added = never> = [ValueUnit] extends [undefined]
  ? QuantityOf<Q, Added>
  : undefined extends ValueUnit
    ? QuantityOf<Q, Added> | number
    : number;

/** Declared as a method, so that a setter of plain unit names fits where no mixed unit is offered. */
export type UnitHandler<Unit> = { handle(unit: Unit): void }["handle"];

type AnyOf<Q> = Quantity<NameOf<Q>, string>;

type GivenValue<Q, ValueUnit, Added> = [ValueUnit] extends [undefined]
  ? AnyOf<Q> | QuantityJSON<NameOf<Q>, UnitOf<Q, Added>>
  : FieldValue<Q, ValueUnit, Added>;

type Limit<Q, ValueUnit> = AnyOf<Q> | string | ([ValueUnit] extends [undefined] ? never : number);

/** How a field behaves. */
export interface UseQuantityOptions<
  Q = string,
  ValueUnit = string | undefined,
  Added extends QuantityInfo = never,
>
  extends LanguageOptions, RegistryOption<Added> {
  /** The value, when the parent keeps it. `null` is empty. */
  value?: NoInfer<GivenValue<Q, ValueUnit, Added>> | null;
  /** The value at first and after a form reset. */
  defaultValue?: NoInfer<GivenValue<Q, ValueUnit, Added>> | null;
  /** Makes values in and out plain numbers in this unit, whatever unit is shown. */
  valueUnit?: ValueUnit;
  /** Fires on every edit. Unreadable text gives `null`; a value past a limit comes with its error. */
  onChange?: (
    value: NoInfer<FieldValue<Q, ValueUnit, Added>> | null,
    details: ChangeDetails,
  ) => void;
  /** Fires when an edit is finished: on blur, Enter, a step or a relabel. */
  onCommit?: (
    value: NoInfer<FieldValue<Q, ValueUnit, Added>> | null,
    details: ChangeDetails,
  ) => void;
  /** The unit shown, when the parent keeps it. It may be mixed, as `"Foot+Inch"`. */
  unit?: NoInfer<ShownUnit<Q, Added>>;
  /** The unit shown until the person picks or types another, or has a preference. */
  defaultUnit?: NoInfer<ShownUnit<Q, Added>>;
  /** Fires when the person picks a unit, or commits text in another unit. */
  onUnitChange?: UnitHandler<NoInfer<ShownUnit<Q, Added>>>;
  /** The units offered and accepted. Default: all. */
  units?: readonly NoInfer<ShownUnit<Q, Added>>[];
  /** The context for preferences, such as `"person-height"`. */
  usage?: string;
  /**
   * What picking a unit does. `"convert"` keeps the value and `"relabel"` keeps the number. `"auto"`,
   * the default, relabels a bare number that was just typed and otherwise converts.
   */
  unitChange?: "auto" | "convert" | "relabel";
  /** The least value: a quantity, text in en-US such as `"500 g"`, or a number in `valueUnit`. */
  min?: NoInfer<Limit<Q, ValueUnit>>;
  /** The greatest value, given like `min`. Limits raise errors and never clamp typed text. */
  max?: NoInfer<Limit<Q, ValueUnit>>;
  /** What an arrow key adds. A number is in `valueUnit` if there is one. Default: 1 of the unit shown. */
  step?: NoInfer<Quantity<DifferenceOf<NameOf<Q>>, string>> | string | number;
  /** Whether an empty field is an error. */
  required?: boolean;
  /** Checks a value that is within the limits. Return a message to refuse it. */
  validate?: (value: NoInfer<FieldValue<Q, ValueUnit, Added>>) => string | null | undefined | false;
  /** How the value is written: digits, `fraction`, `useGrouping` and `byteConvention`. */
  format?: Omit<WriteOptions, keyof LanguageOptions>;
  /** The form entry's name. It holds the JSON form, or with `valueUnit` a plain number. */
  name?: string;
  /** The id of the form, when the field stands outside it. */
  form?: string;
  /** The id of the input. Default: a generated one. */
  id?: string;
  /** Turns the field off and leaves it out of the form's data. */
  disabled?: boolean;
  /** Prevents edits. The unit can still be switched. */
  readOnly?: boolean;
}

type InputProps = InputHTMLAttributes<HTMLInputElement> & {
  ref: RefObject<HTMLInputElement | null>;
};

/** A field's state and actions, and the props for its elements. */
export interface UseQuantityResult<Value = Quantity | number, Unit extends string = string> {
  /** The value, or `null` when the field is empty or its text cannot be read. */
  readonly value: Value | null;
  /** The text in the input. */
  readonly text: string;
  /** The unit shown, which a bare number is read in. */
  readonly unit: Unit;
  /** The names of the units on offer. */
  readonly units: readonly Unit[];
  /** The same units, with their symbols and names in the user's language. */
  readonly unitOptions: readonly UnitOption<Unit>[];
  /** The error to show. It appears after a pause in typing, or on blur, Enter or submit. */
  readonly error: FieldError | null;
  /** The error's candidates, to offer as buttons that call `mend`. */
  readonly candidates: readonly UnitOption<Unit>[];
  /** How the text was read, such as `"= 2.25 lb"`, while it is more than a bare number. */
  readonly hint: string | null;
  /** The hint's value in the unit shown, such as `"1.02058 kg"`, where that is another unit. */
  readonly equivalent: string | null;
  /** Replaces the text, as typing does. */
  readonly setText: (text: string) => void;
  /** Picks a unit, as the picker does. */
  readonly setUnit: (unit: Unit) => void;
  /** Finishes the edit, as Enter does. */
  readonly commit: () => void;
  /** Goes back to the value before the edit, as Escape does. */
  readonly revert: () => void;
  /** Adds this many steps, as the arrow keys do. */
  readonly stepBy: (steps: number) => void;
  /** Puts one of the error's candidates into the text. */
  readonly mend: (unit: Unit) => void;
  /** Spread on the text `<input>`. */
  readonly inputProps: InputProps;
  /** Spread on a `<select>`, a `UnitSelect` or a `UnitCombobox`. */
  readonly unitSelectProps: Pick<
    SelectHTMLAttributes<HTMLElement>,
    "id" | "disabled" | "form" | "onBlur" | "aria-label"
  > & {
    value: Unit;
    onChange: (change: string | { target: { value: string } }) => void;
  };
  /** Spread on a second `<input>`, which submits the value under `name`. */
  readonly hiddenInputProps: InputProps;
}
