import type { UnitPreferencesStore } from "./store.js";

/**
 * Keeps preferences at a URL, with GET and PUT. 404 or 204 means that there are none yet. `init`
 * goes to `fetch`. Where one URL serves whoever is signed in, give the person's id as `init.key`.
 */
export function httpStore(
  url: string | URL,
  init: Omit<RequestInit, "method" | "body"> & { key?: string } = {},
): UnitPreferencesStore {
  const { key, ...options } = init;
  const address = String(url);

  function send(method: string, body?: string) {
    const headers = new Headers(options.headers);
    if (!headers.has("Accept")) headers.set("Accept", "application/json");
    if (body && !headers.has("Content-Type")) headers.set("Content-Type", "application/json");
    // keepalive lets a save finish after the page is closed.
    return fetch(url, { cache: "no-store", keepalive: !!body, ...options, method, headers, body });
  }

  async function textOf(method: string, response: Response) {
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${address} answered ${response.status}.`);
    // A sign-in page or an app's catch-all route answers 200, and has stored nothing.
    if (/^\s*</.test(text)) throw new Error(`${method} ${address} answered with HTML, not JSON.`);
    return text;
  }

  return {
    key: key === undefined ? address : `${address} ${key}`,
    async load() {
      const response = await send("GET");
      if (response.status === 404 || response.status === 204) return null;
      const text = await textOf("GET", response);
      try {
        return JSON.parse(text) as unknown;
      } catch (cause) {
        throw new Error(`GET ${address} did not answer with JSON.`, { cause });
      }
    },
    async save(preferences) {
      await textOf("PUT", await send("PUT", JSON.stringify(preferences)));
    },
  };
}
