// Every entry point and component, for the type check and the server. The page bundles none of it.
import { renderToString } from "react-dom/server";
import {
  ConverterPanel,
  defineSchema,
  field,
  QuantityFields,
  QuantityProvider,
  QuantityText,
  UnitCombobox,
  UnitPreferencesProvider,
  UnitSettings,
} from "react-quantities";
import { connectDevice, defineDevice, DevicePanel, writable } from "react-quantities/device";
import de from "react-quantities/locales/de";
import { fromUcum } from "react-quantities/ucum";

const width = field("Length", "Meter", { label: "Width" });
const gate = connectDevice(defineDevice({ name: "Gate", properties: { width: writable(width) } }), {
  key: "north",
  properties: { width: { read: () => 2, write: () => {} } },
});

console.log(
  renderToString(
    <QuantityProvider locale="de-DE" translations={de}>
      <UnitPreferencesProvider initialPreferences={{ version: 1, units: { Mass: "Gram" } }}>
        <QuantityText value={fromUcum(0.25, "kg", "Mass")} />
        <UnitCombobox quantity="Length" />
        <UnitSettings />
        <ConverterPanel />
        <QuantityFields schema={defineSchema({ width })} />
        <DevicePanel device={gate} />
      </UnitPreferencesProvider>
    </QuantityProvider>,
  ),
);
