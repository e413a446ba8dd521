import { useMemo, useSyncExternalStore } from "react";

export const HOME_ROUTE = "desktops";

/** Fired also when the address stays the same, so that a page comes back in front of a tab. */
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
