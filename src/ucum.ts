export { convertUcum } from "./core/interop/ucum/convert-ucum.js";
export { fromUcum } from "./core/interop/ucum/from-ucum.js";
export { toUcum, type UcumQuantity } from "./core/interop/ucum/to-ucum.js";
