"use client";

import { QueryClient, QueryClientContext } from "@tanstack/react-query";
import { useContext, useEffect, useState } from "react";

/** The app's client, or else a private one that the app's own queries cannot reach. */
export function useClient(): QueryClient {
  const [own] = useState(() => new QueryClient());
  const client = useContext(QueryClientContext) ?? own;
  useEffect(() => {
    if (client !== own) return;
    own.mount();
    return () => own.unmount();
  }, [client, own]);
  return client;
}
