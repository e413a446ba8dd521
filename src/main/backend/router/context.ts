import type { Services } from "../../services";
import type { AppUpdates } from "../../services/updates/app-updates";
import type { CliInstaller } from "../../services/updates/install-cli";
import type { BufferedEmitter } from "../../system/emitter";
import type { AccountMonitor } from "../account-monitor";
import type { PreferenceStore } from "../preferences";
import type { Questions } from "../questions";
import type { Tasks } from "../tasks";

/** What a menu, the tray or a second launch asks of the page. */
export type ShellCommand =
  | { type: "navigate"; route: string }
  | { type: "desktop"; action: "start" | "stop" | "view" | "terminal"; id: string }
  | { type: "new-desktop" | "find" | "refresh" | "close-tab" | "next-tab" | "previous-tab" };

export interface TrayDesktop {
  id: string;
  name: string;
  running: boolean;
}

/** What only Electron can do. */
export interface NativeShell {
  /** Paths on this computer; none when the dialog is dismissed. */
  pickPaths(kind: "file" | "files" | "folder"): Promise<string[]>;
  pickSavePath(suggestedName: string): Promise<string | undefined>;
  notify(title: string, body: string): void;
  writeClipboard(text: string): Promise<void>;
  showTrayDesktops(desktops: TrayDesktop[]): void;
  showLog(): void;
  /** Only an installed app has these. */
  readonly updates?: AppUpdates;
  readonly commandTool?: CliInstaller;
}

/** What holds the window: Electron, or `isard ui`. */
export interface Shell {
  readonly isDemo: boolean;
  /** Absent in an ordinary browser. */
  readonly native?: NativeShell;
  readonly commands: BufferedEmitter<ShellCommand>;
  /** Swaps every service for those of the demo, or of the user's own settings. The page must then reload. */
  setDemo(demo: boolean): Promise<void>;
  /** The latest lines of the log, with secrets removed. */
  readLog(): string;
}

export interface RouterContext {
  readonly services: Services;
  readonly accountMonitor: AccountMonitor;
  readonly shell: Shell;
  readonly questions: Questions;
  readonly tasks: Tasks;
  /** The shells of the open terminal tabs, by the id that the page resizes them with. */
  readonly terminals: Map<string, { resize(size: { rows: number; cols: number }): void }>;
  readonly preferences: PreferenceStore;
}
