import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import "react-quantities/styles.css";
import { App } from "./app.js";

hydrateRoot(
  document.getElementById("root")!,
  <StrictMode>
    <App />
  </StrictMode>,
);
