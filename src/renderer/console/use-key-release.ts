import { type DOMAttributes, useRef } from "react";

/**
 * Returns handlers that release the keys that are down when the console loses the focus. noVNC does so only when the
 * whole window does, so the guest would keep the Shift of Shift+F12 held.
 */
export function useKeyRelease(): DOMAttributes<HTMLElement> {
  const held = useRef(new Set<string>()).current;
  return {
    onKeyDownCapture: ({ code }) => void held.add(code),
    onKeyUpCapture: ({ code }) => void held.delete(code),
    onBlur({ target }) {
      for (const code of [...held]) target.dispatchEvent(new KeyboardEvent("keyup", { code }));
      held.clear();
    },
  };
}
