import { QuantityInput } from "react-quantities";
import { convert } from "react-quantities/core";

export const inches: number = convert(1, "Length", "Foot", "Inch");

export const right = <QuantityInput quantity="Mass" label="Weight" unit="Pound" />;

// @ts-expect-error A metre is no unit of mass.
export const wrong = <QuantityInput quantity="Mass" label="Weight" unit="Meter" />;
