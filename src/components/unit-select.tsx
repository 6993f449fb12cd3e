"use client";

import {
  forwardRef,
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
  const picker = useUnitPicker(props, forwardedRef);

  return (
    <NativeSelect
      {...picker.controlProps}
      selectRef={picker.control}
      value={picker.unit}
      onChange={picker.setUnit}
      options={picker.options}
      isGrouped={!props.units}
      translations={picker.environment.translations}
    />
  );
}) as <Q extends QuantityRef<Added>, Added extends QuantityInfo = never>(
  props: UnitSelectProps<Q, Added> & RefAttributes<HTMLSelectElement>,
) => ReactElement;
