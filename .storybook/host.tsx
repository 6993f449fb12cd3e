import type { Decorator } from "@storybook/react-vite";
import { useLayoutEffect, type ComponentProps, type ReactNode } from "react";
import { QuantityProvider } from "react-quantities";
import "./host.css";

type Translations = ComponentProps<typeof QuantityProvider>["translations"];

const packs = import.meta.glob<Translations>("../src/locales/*.ts", {
  eager: true,
  import: "default",
});

interface HostProps {
  locale: string;
  theme: string;
  /** Whether the story has the page to itself, as it does everywhere but in the docs. */
  ownsPage: boolean;
  children: ReactNode;
}

function Host({ locale, theme, ownsPage, children }: HostProps) {
  useLayoutEffect(() => {
    if (ownsPage) document.documentElement.dataset.theme = theme;
  }, [ownsPage, theme]);

  const { language } = new Intl.Locale(locale);
  return (
    <div className="host" data-theme={theme} lang={locale} dir={language === "ar" ? "rtl" : "ltr"}>
      <QuantityProvider locale={locale} translations={packs[`../src/locales/${language}.ts`]}>
        {children}
      </QuantityProvider>
    </div>
  );
}

/** Plays the app around a story, with the locale and theme chosen in the toolbar. */
export const withHost: Decorator = (Story, { globals, viewMode }) => (
  <Host locale={globals.locale} theme={globals.theme} ownsPage={viewMode !== "docs"}>
    <Story />
  </Host>
);
