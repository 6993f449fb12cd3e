import { useState } from "react";
import {
  ConverterPanel,
  defineQuantity,
  Length,
  Mass,
  QuantityInput,
  QuantityText,
} from "react-quantities";

/** The fineness of a yarn. A metric count is length for each mass, so it runs the other way. */
const YarnCount = defineQuantity({
  name: "YarnCount",
  units: [
    {
      name: "Tex",
      symbol: "tex",
      plural: "tex",
      of: Mass.getUnit("Gram"),
      per: Length.getUnit("Kilometer"),
    },
    { name: "Decitex", symbol: "dtex", plural: "decitex", size: 0.1, of: "Tex" },
    { name: "Denier", symbol: "den", plural: "denier", size: "1/9", of: "Tex" },
    {
      name: "MetricCount",
      symbol: "Nm",
      plural: "metric count",
      of: Length.getUnit("Meter"),
      per: Mass.getUnit("Gram"),
      reciprocal: true,
    },
  ],
});

export function YarnField() {
  const [tex, setTex] = useState<number | null>(20);
  return (
    <div className="demo">
      <QuantityInput
        quantity={YarnCount}
        label="Yarn count"
        valueUnit="Tex"
        value={tex}
        onChange={setTex}
      />
      <output className="demo-output">
        <QuantityText quantity={YarnCount} valueUnit="Tex" value={tex} unit="MetricCount" />
      </output>
    </div>
  );
}

export function YarnConverter() {
  return <ConverterPanel quantities={[YarnCount, "Length", "Mass"]} />;
}
