import "./components/base.css";
import { createRoot } from "react-dom/client";
import { BackendProvider, createBackendClient } from "./api/trpc";
import { App } from "./app";
import { ignoreDoubleClicks } from "./components/double-click";
import type { Feature } from "./layout/feature";
import { guardHistory } from "./layout/history";

const features = Object.values(import.meta.glob<Feature>("./*/feature.tsx", { eager: true, import: "feature" }));

ignoreDoubleClicks();
guardHistory();
createRoot(document.getElementById("root") as HTMLElement).render(
  <BackendProvider api={createBackendClient()}>
    <App features={features} />
  </BackendProvider>,
);
