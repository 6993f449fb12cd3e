import type { StorybookConfig } from "@storybook/react-vite";

export default {
  framework: "@storybook/react-vite",
  stories: ["../stories/**/*.@(mdx|stories.ts|stories.tsx)"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  typescript: {
    reactDocgen: "react-docgen-typescript",
    reactDocgenTypescriptOptions: {
      include: ["src/**/*.tsx"],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Leaves out the hundreds of attributes inherited from DOM elements.
      propFilter: (prop) =>
        prop.declarations?.some(({ fileName }) => !fileName.includes("node_modules")) ?? true,
    },
  },
  // Vite's default target rewrites `light-dark()` so that it ignores a scheme set from script.
  viteFinal: (config) => ({ ...config, build: { ...config.build, cssTarget: "chrome123" } }),
} satisfies StorybookConfig;
