import "@xterm/xterm/css/xterm.css";
import { FitAddon } from "@xterm/addon-fit";
import { SearchAddon } from "@xterm/addon-search";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import { WebLinksAddon } from "@xterm/addon-web-links";
import { type ITheme, Terminal } from "@xterm/xterm";
import { keyAction, keyboardPlatform } from "./keys";

const SCROLLBACK_LINES = 5000;

// The terminal's colours. They are dark in both themes, since the guest's programs assume a dark background.
const THEME: ITheme = {
  // This colour must match terminal.module.css.
  background: "#101317",
  foreground: "#e2e6ec",
  cursor: "#e2e6ec",
  selectionBackground: "#2f4b73",
};

export interface TerminalView {
  xterm: Terminal;
  search: SearchAddon;
  fit(): void;
  dispose(): void;
}

export interface TerminalViewActions {
  onFind(): void;
  /** Moves the focus out of the terminal. Tab cannot, since it goes to the shell. */
  onLeave(): void;
  describeLink(key: string, address: string): string;
}

/** Creates an xterm that fills `element`. It is not yet connected to a guest. */
export function createTerminalView(element: HTMLElement, actions: TerminalViewActions): TerminalView {
  const platform = keyboardPlatform();
  // A link shows its address on hover and needs Ctrl or Cmd to open, since a guest can give it any text.
  const links = {
    activate: (event: MouseEvent, address: string): void => {
      if (platform === "mac" ? event.metaKey : event.ctrlKey) window.open(address, "_blank", "noopener");
    },
    hover: (_event: MouseEvent, address: string): void =>
      element.setAttribute("title", actions.describeLink(platform === "mac" ? "⌘" : "Ctrl", address)),
    leave: (): void => element.removeAttribute("title"),
  };
  const xterm = new Terminal({
    fontFamily: 'ui-monospace, "Cascadia Mono", Consolas, Menlo, "DejaVu Sans Mono", "Liberation Mono", monospace',
    theme: THEME,
    minimumContrastRatio: 4.5,
    scrollback: SCROLLBACK_LINES,
    linkHandler: links,
    macOptionClickForcesSelection: true,
    // Unicode widths and the marks on search results are proposed APIs.
    allowProposedApi: true,
  });
  const fitter = new FitAddon();
  const search = new SearchAddon();
  for (const addon of [fitter, search, new Unicode11Addon(), new WebLinksAddon(links.activate, links)]) {
    xterm.loadAddon(addon);
  }
  xterm.unicode.activeVersion = "11";

  const copy = (): void => {
    if (xterm.hasSelection()) document.execCommand("copy");
    // Clear the selection on Windows, so that the next Ctrl-C interrupts again.
    if (platform === "windows") xterm.clearSelection();
  };
  const handlers = { copy, find: actions.onFind, leave: actions.onLeave };
  xterm.attachCustomKeyEventHandler((event) => {
    const action = keyAction(event, platform, xterm.hasSelection());
    if (action && action !== "app" && event.type === "keydown") {
      event.preventDefault();
      event.stopPropagation();
      handlers[action]();
    }
    return action === undefined;
  });

  // Skip the resize while the tab is hidden, since its size is then zero.
  const fit = (): void => void (element.clientHeight > 0 && fitter.fit());
  const resizes = new ResizeObserver(fit);
  xterm.open(element);
  fit();
  resizes.observe(element);
  return {
    xterm,
    search,
    fit,
    dispose() {
      resizes.disconnect();
      xterm.dispose();
    },
  };
}
