import { useMemo, useSyncExternalStore } from "react";

export const HOME_ROUTE = "desktops";

/** The event that `navigate` fires, even if the address is unchanged. It brings the page in front of the tabs. */
export const NAVIGATED = "isard-navigated";

export function hrefOf(...segments: string[]): string {
  return `#/${segments.map(encodeURIComponent).join("/")}`;
}

export function navigate(...segments: string[]): void {
  location.hash = hrefOf(...segments);
  dispatchEvent(new Event(NAVIGATED));
}

/** Changes the address without adding a step to the history, or bringing the page to the front. */
export function redirect(...segments: string[]): void {
  location.replace(hrefOf(...segments));
}

export function segmentsOf(address: string): string[] {
  try {
    return address.replace(/^#/, "").split("/").filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function useRoute(): string[] {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => segmentsOf(hash), [hash]);
}
