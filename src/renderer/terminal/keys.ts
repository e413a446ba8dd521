export type KeyboardPlatform = "mac" | "windows" | "linux";

/** What a shortcut does. `app` leaves the key to the app or the browser, which is how a paste arrives. */
export type KeyAction = "copy" | "find" | "leave" | "app";

type Key = Pick<KeyboardEvent, "key" | "ctrlKey" | "shiftKey" | "altKey" | "metaKey">;

/** Returns the browser's platform. Under `isard ui` on a Chromebook, it differs from the main process's. */
export function keyboardPlatform(): KeyboardPlatform {
  if (navigator.platform.startsWith("Mac")) return "mac";
  return navigator.platform.startsWith("Win") ? "windows" : "linux";
}

/** Returns the action of a shortcut on this platform, or undefined for a key that goes to the guest. */
export function keyAction(event: Key, platform: KeyboardPlatform, hasSelection: boolean): KeyAction | undefined {
  // Windows reports AltGr as Ctrl+Alt, and a Spanish keyboard needs it for @, #, | and ~.
  if (event.altKey) return undefined;
  const modifiers = [event.metaKey && "cmd", event.ctrlKey && "ctrl", event.shiftKey && "shift"];
  const chord = [...modifiers.filter(Boolean), event.key.toLowerCase()].join("+");

  if (chord === "ctrl+shift+m") return "leave";
  if (chord === "ctrl+tab" || chord === "ctrl+shift+tab") return "app";
  if (platform === "mac") return chord === "cmd+f" ? "find" : undefined;

  if (chord === "ctrl+shift+f") return "find";
  if (chord === "ctrl+shift+c" || chord === "ctrl+insert") return "copy";
  if (["ctrl+shift+v", "shift+insert", "ctrl+shift+w", "f11"].includes(chord)) return "app";
  if (platform === "windows" && chord === "ctrl+v") return "app";
  return platform === "windows" && chord === "ctrl+c" && hasSelection ? "copy" : undefined;
}
