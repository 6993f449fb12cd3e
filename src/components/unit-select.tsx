"use client";

import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ReactElement,
  type RefAttributes,
  type SelectHTMLAttributes,
} from "react";
import type { QuantityName, QuantityRef } from "../core/model/names.js";
import type { QuantityInfo } from "../core/model/quantity-info.js";
import { useUnitPicker, type UnitPickerProps } from "../hooks/use-unit-picker.js";
import { NativeSelect } from "./native-select.js";

/** The props of `UnitSelect`. Others go to the `<select>`. */
export interface UnitSelectProps<Q = QuantityName, Added extends QuantityInfo = never>
  extends
    UnitPickerProps<Q, Added>,
    Omit<
      SelectHTMLAttributes<HTMLSelectElement>,
      keyof UnitPickerProps | "children" | "multiple"
    > {}

/** A native `<select>` of a quantity's units. Its option values are unit names. */
export const UnitSelect = /* @__PURE__ */ forwardRef<
  HTMLSelectElement,
  UnitSelectProps<string | QuantityInfo, QuantityInfo>
>(function UnitSelect(props, forwardedRef) {
  const {
    quantity,
    value,
    defaultValue,
    onChange,
    units,
    usage,
    locale,
    translations,
    registry,
    ...rest
  } = props;
  const select = useRef<HTMLSelectElement>(null);
  useImperativeHandle(forwardedRef, () => select.current as HTMLSelectElement, []);
  const picker = useUnitPicker(props, select);

  return (
    <NativeSelect
      // An id means that a <label> may name it.
      aria-label={(rest.id ?? rest["aria-labelledby"]) ? undefined : picker.defaultLabel}
      {...rest}
      selectRef={select}
      value={picker.unit}
      onChange={picker.setUnit}
      options={picker.options}
      isGrouped={!units}
      translations={picker.environment.translations}
    />
  );
}) as <Q extends QuantityRef<Added>, Added extends QuantityInfo = never>(
  props: UnitSelectProps<Q, Added> & RefAttributes<HTMLSelectElement>,
) => ReactElement;
