"use client";

import { createContext, useContext } from "react";
import type { LanguageOptions } from "../core/locale/translations.js";
import type { QuantityInfo } from "../core/model/quantity-info.js";
import type { UnitPreferences } from "../core/preferences/preferences.js";
import type { RegistryOption } from "../core/registry/registry.js";

/** What providers hand down. */
export interface Environment extends LanguageOptions, RegistryOption {
  preferences?: UnitPreferences;
  /**
   * The default of the person's system or region. A provider brings it, so that a field with no
   * provider bundles no regional data.
   */
  regionalUnit?: (
    info: QuantityInfo,
    usage: string | undefined,
    locale: string | undefined,
  ) => string | undefined;
}

export const QuantityContext = /* @__PURE__ */ createContext<Environment>({});

/** The nearest provider's settings, under a component's own props. */
export function useEnvironment(own: LanguageOptions & RegistryOption = {}): Environment {
  const context = useContext(QuantityContext);
  return {
    ...context,
    locale: own.locale ?? context.locale,
    translations: own.translations ?? context.translations,
    registry: own.registry ?? context.registry,
  };
}
