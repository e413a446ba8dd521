import type { AppUpdates, BufferedEmitter, CliInstaller, Collection, Services } from "../../services";
import type { AccountMonitor } from "../account-monitor";
import type { ExamMonitor } from "../exam-monitor";
import type { PickedPaths } from "../picked-paths";
import type { PreferenceStore } from "../preferences";
import type { Questions } from "../questions";
import type { Tasks } from "../tasks";

/** A command for the page from a menu, the tray or a second launch. */
export type AppCommand =
  | { type: "navigate"; route: string }
  | { type: "desktop"; action: "start" | "stop" | "view" | "terminal"; id: string }
  | { type: "new-desktop" | "find" | "refresh" | "close-tab" | "next-tab" | "previous-tab" };

export interface TrayDesktop {
  id: string;
  name: string;
  running: boolean;
}

/** The operating system's dialogs, notifications, clipboard and tray, which only Electron provides. */
export interface NativeApi {
  /** Shows a file picker. Resolves to the chosen paths, or to none if it is dismissed. */
  pickPaths(kind: "file" | "files" | "folder"): Promise<string[]>;
  pickSavePath(suggestedName: string): Promise<string | undefined>;
  notify(title: string, body: string): void;
  readClipboard(): Promise<string>;
  writeClipboard(text: string): Promise<void>;
  showTrayDesktops(desktops: TrayDesktop[]): void;
  showLog(): void;
  /** Keeps the computer from sleeping, until the returned function is called. */
  keepAwake(): () => void;
  /** The updater and the CLI installer. Only an installed app has them. */
  readonly updates?: AppUpdates;
  readonly cliInstaller?: CliInstaller;
}

/** The program that shows the window: Electron, or `isard ui`. */
export interface WindowHost {
  readonly isDemo: boolean;
  /** Electron's features. It is undefined under `isard ui`. */
  readonly native?: NativeApi;
  readonly commands: BufferedEmitter<AppCommand>;
  /** Clicks on the Help menu's guide. They are apart from `commands`, which reach only a signed-in page. */
  readonly helpRequests: BufferedEmitter<null>;
  /** Switches into or out of the demo, which replaces every service. The page must then reload. */
  setDemo(demo: boolean): Promise<void>;
  /** The latest lines of the log, with secrets removed. */
  readLog(): string;
}

export interface RouterContext {
  readonly services: Services;
  readonly accountMonitor: AccountMonitor;
  readonly windowHost: WindowHost;
  readonly questions: Questions;
  readonly tasks: Tasks;
  readonly examMonitor: ExamMonitor;
  readonly pickedPaths: PickedPaths;
  /** The shells of the open terminal tabs, by the id that the page resizes them with. */
  readonly terminals: Map<string, { resize(size: { rows: number; cols: number }): void }>;
  /** The collections that "Try again" can complete, by folder. The page may name no other folder for that. */
  readonly incompleteCollections: Map<string, Collection>;
  readonly preferences: PreferenceStore;
}
