export * from "./core/index.js";

export type {
  ChangeDetails,
  FieldError,
  UseQuantityOptions,
  UseQuantityResult,
} from "./hooks/field/types.js";
export { useQuantity } from "./hooks/use-quantity.js";

export { QuantityInput, type QuantityInputProps } from "./components/quantity-input.js";
export { QuantityProvider, type QuantityProviderProps } from "./components/quantity-provider.js";
export { UnitSelect, type UnitSelectProps } from "./components/unit-select.js";
