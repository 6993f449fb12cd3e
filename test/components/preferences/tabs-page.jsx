import { createRoot } from "react-dom/client";
import { QuantityInput, UnitPreferencesProvider, UnitSettings } from "react-quantities";

createRoot(document.querySelector("main")).render(
  <UnitPreferencesProvider>
    <UnitSettings />
    <QuantityInput quantity="Mass" label="Weight" valueUnit="Kilogram" defaultValue={10} />
  </UnitPreferencesProvider>,
);
