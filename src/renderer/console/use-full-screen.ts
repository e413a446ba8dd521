import { type RefObject, useEffect, useSyncExternalStore } from "react";

/** The Keyboard Lock API. Firefox and Safari lack it, and TypeScript has no types for it. */
const { keyboard } = navigator as { keyboard?: { lock(): Promise<void>; unlock(): void } };

function subscribe(listener: () => void): () => void {
  document.addEventListener("fullscreenchange", listener);
  return () => document.removeEventListener("fullscreenchange", listener);
}

/** Shows an element in full screen. With `locksKeyboard`, Esc and the system's shortcuts then go to the page. */
export function useFullScreen(
  element: RefObject<HTMLElement | null>,
  locksKeyboard: boolean,
): { isFullScreen: boolean; toggle(): Promise<void> } {
  const isFullScreen = useSyncExternalStore(
    subscribe,
    () => element.current !== null && document.fullscreenElement === element.current,
  );
  useEffect(() => {
    if (!isFullScreen || !locksKeyboard) return;
    // A refusal is ignored. Esc then leaves full screen, as it does without the API.
    keyboard?.lock().catch(() => {});
    return () => keyboard?.unlock();
  }, [isFullScreen, locksKeyboard]);
  return {
    isFullScreen,
    toggle: async () => (isFullScreen ? document.exitFullscreen() : element.current?.requestFullscreen()),
  };
}
