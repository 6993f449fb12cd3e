export { QuantityFields, type QuantityFieldsProps } from "./quantity-fields.js";
