import "@xterm/xterm/css/xterm.css";
import { FitAddon } from "@xterm/addon-fit";
import { SearchAddon } from "@xterm/addon-search";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import { WebLinksAddon } from "@xterm/addon-web-links";
import { type ITheme, Terminal } from "@xterm/xterm";
import { keyAction, keyboardPlatform } from "./keys";

const SCROLLBACK_LINES = 5000;

// Dark in either theme: the guest's programs choose their colours for a dark background.
const THEME: ITheme = {
  // The same as in terminal.module.css.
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
  /** Tab belongs to the shell, so the keyboard needs another way out. */
  onLeave(): void;
  describeLink(key: string, address: string): string;
}

/** An xterm that fills `element`. It knows nothing of the guest. */
export function createTerminalView(element: HTMLElement, actions: TerminalViewActions): TerminalView {
  const platform = keyboardPlatform();
  // A guest can put any words over an address, so the address shows, and a plain click only selects.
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
    // On Windows the next Ctrl-C must interrupt again.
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

  // A hidden tab has no size, and the guest must not hear of that.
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
