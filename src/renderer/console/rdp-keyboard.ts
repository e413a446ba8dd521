import Guacamole from "guacamole-common-js";

/** Reports what is typed in `field` as X keysyms. Returns a function that stops it. */
export function listenToKeyboard(
  field: HTMLTextAreaElement,
  onKey: (keysym: number, isDown: boolean) => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const keyboard = new Guacamole.Keyboard(field);
  keyboard.onkeydown = (keysym) => {
    onKey(keysym, true);
    return false;
  };
  keyboard.onkeyup = (keysym) => onKey(keysym, false);

  // Composed text, such as an accent from a dead key, is typed here. The library would drop one of these two events
  // for good once it had seen the other.
  const typeComposed = (event: Event): void => {
    event.stopPropagation();
    const { type, inputType, data } = event as InputEvent;
    if (type === "input" && inputType !== "insertText") return;
    keyboard.type(data ?? "");
    field.value = "";
  };
  for (const type of ["input", "compositionend"]) field.addEventListener(type, typeComposed, { capture: true, signal });
  // Keys that are down are released with the focus, or the guest would keep them held.
  field.addEventListener("blur", () => keyboard.reset(), { signal });

  return () => {
    listening.abort();
    keyboard.reset();
    Object.assign(keyboard, { onkeydown: null, onkeyup: null });
  };
}
