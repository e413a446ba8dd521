const CONTROLS = "button, a, label, input[type=checkbox], [role^=menuitem]";

/**
 * Drops the second click of a double click on any control. By then the first click may have put another control under
 * the pointer, such as Stop in place of Start. A control that is meant to be clicked repeatedly has `data-repeatable`.
 */
export function ignoreDoubleClicks(): void {
  const onClick = (event: MouseEvent): void => {
    const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    if (event.detail < 2 || !control || control.hasAttribute("data-repeatable")) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", onClick, true);
}
