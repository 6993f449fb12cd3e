import { QueryClientProvider } from "@tanstack/react-query";
import { act, render, screen, waitFor } from "@testing-library/react";
import { StrictMode, useEffect } from "react";
import {
  QuantityInput,
  QuantityProvider,
  UnitPreferencesProvider,
  useUnitPreferences,
} from "react-quantities";
import { expect } from "vitest";

function Probe({ onState }) {
  const state = useUnitPreferences();
  useEffect(() => void onState(state));
  return null;
}

/** A metric app with one field of 10 kg. `history` lists the Mass preference of each commit. */
export function createApp(first = {}) {
  const app = {
    history: [],
    element: ({ client, children, ...props } = first) => {
      const tree = (
        <UnitPreferencesProvider {...props}>
          <Probe onState={record} />
          <QuantityInput quantity="Mass" label="Weight" valueUnit="Kilogram" defaultValue={10} />
          {children}
        </UnitPreferencesProvider>
      );
      return (
        <StrictMode>
          <QuantityProvider locale="en-AU">
            {client ? <QueryClientProvider client={client}>{tree}</QueryClientProvider> : tree}
          </QuantityProvider>
        </StrictMode>
      );
    },
    do: (name, ...args) => act(() => app.state[name](...args)),
    reaches: (status) => waitFor(() => expect(app.state.status).toBe(status), PATIENT),
  };
  function record(state) {
    app.state = state;
    app.history.push(state.preferences.units?.Mass);
  }
  return app;
}

export function renderApp(first = {}) {
  const app = createApp(first);
  const { rerender, unmount } = render(app.element());
  return Object.assign(app, {
    unmount,
    update: (props) => rerender(app.element({ ...first, ...props })),
  });
}

export const PATIENT = { timeout: 20_000 };
export const eventually = (check) => waitFor(check, PATIENT);
export const shownUnit = () => screen.getByRole("combobox", { name: "Weight unit" }).value;
