// Prints all that the registry knows.
import { Mass, registry } from "react-quantities/core";

const quantities = registry.infos.map((info) => {
  const { name, displayName, dimensions, baseUnit, defaultUnit, mixedUnits, units } = info;
  return { name, displayName, dimensions, baseUnit, defaultUnit, mixedUnits, units };
});

console.log(JSON.stringify({ quantities, isOneMass: registry.get("Mass") === Mass }));
