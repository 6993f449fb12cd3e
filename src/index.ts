export * from "./core/index.js";

export type {
  ChangeDetails,
  FieldError,
  UseQuantityOptions,
  UseQuantityResult,
} from "./hooks/field/types.js";
export { useQuantity } from "./hooks/use-quantity.js";
export type {
  ConverterState,
  UseConverterOptions,
  UseConverterResult,
} from "./hooks/converter/types.js";
export { useConverter } from "./hooks/converter/use-converter.js";

export {
  ConverterPanel,
  type ConverterPanelProps,
} from "./components/converter/converter-panel.js";
export { QuantityInput, type QuantityInputProps } from "./components/quantity-input.js";
export { QuantityProvider, type QuantityProviderProps } from "./components/quantity-provider.js";
export { QuantityText, type QuantityTextProps } from "./components/quantity-text.js";
export { UnitCombobox, type UnitComboboxProps } from "./components/unit-combobox.js";
export { UnitSelect, type UnitSelectProps } from "./components/unit-select.js";
export * from "./components/preferences/index.js";
export * from "./components/schema/index.js";
