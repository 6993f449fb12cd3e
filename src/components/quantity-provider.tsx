"use client";

import { useMemo, type ReactElement, type ReactNode } from "react";
import type { LanguageOptions } from "../core/locale/translations.js";
import type { UnitPreferences } from "../core/preferences/preferences.js";
import type { RegistryOption } from "../core/registry/registry.js";
import { QuantityContext, useEnvironment } from "../hooks/context.js";

/** The props of `QuantityProvider`. What it leaves out comes from a provider above it. */
export interface QuantityProviderProps extends LanguageOptions, RegistryOption {
  /** The person's units. `UnitPreferencesProvider` also loads and saves them. */
  preferences?: UnitPreferences;
  children?: ReactNode;
}

/** Sets the locale, translations, registry and preferences of everything below it. It is optional. */
export function QuantityProvider(props: QuantityProviderProps): ReactElement {
  const { locale, translations, registry, regionalUnit, ...outer } = useEnvironment(props);
  const preferences = props.preferences ?? outer.preferences;
  const environment = useMemo(
    () => ({ locale, translations, registry, preferences, regionalUnit }),
    [locale, translations, registry, preferences, regionalUnit],
  );
  return <QuantityContext.Provider value={environment}>{props.children}</QuantityContext.Provider>;
}
