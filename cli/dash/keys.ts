import type { Colors } from "../io/colors";
import type { ActionName } from "./page";

export interface ActionKey {
  key: string;
  action: ActionName;
  /** The status line's first word while it runs. */
  doing: string;
  /** Whether it applies to all the marked rows. Otherwise it takes the row under the cursor. */
  takesMarks?: boolean;
}

export const ACTION_KEYS: ActionKey[] = [
  { key: "s", action: "start", doing: "Starting", takesMarks: true },
  // The keys that shut a desktop down are capitals, so that a name typed without `/`, or a second `exit`, loses no work.
  { key: "X", action: "stop", doing: "Stopping", takesMarks: true },
  { key: "v", action: "view", doing: "Opening" },
  { key: "t", action: "shell", doing: "Connecting to" },
  { key: "R", action: "restart", doing: "Restarting", takesMarks: true },
  { key: "e", action: "extend", doing: "Extending" },
];

export function helpLines(hasClasses: boolean, { cyan }: Colors): string[] {
  const classKeys = [["tab 1 2", "Switch between desktops and classes"]];
  return [
    ["↑ ↓ j k", "Move; also PgUp, PgDn, and g or G for the first or last row"],
    ...(hasClasses ? classKeys : []),
    ["/", "Filter by any column, such as a name or a state"],
    ["enter", hasClasses ? "Open a class, or show a desktop's details" : "Show the details"],
    ["d", "Show or hide the details"],
    ["space *", "Mark a row, or all rows, for s, X and R"],
    ["s", "Start"],
    ["X", "Stop: ask the guest to shut down"],
    ["R", "Restart"],
    ["e", "Extend: put off the automatic shutdown"],
    ["v", "View the screen"],
    ["t", "Open a shell in this terminal; exit comes back here"],
    ["esc", "Clear the marks or the filter, or go back"],
    ["ctrl-l", "Reconnect, and draw the screen again"],
    ["q ctrl-c", "Quit; ctrl-z suspends"],
  ].map(([keys = "", text]) => `${cyan(keys.padEnd(10))}${text}`);
}
