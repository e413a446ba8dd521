import { app, type BrowserWindow, dialog, nativeTheme, powerMonitor } from "electron";
import { reasonOf } from "../../common/errors";
import { Backend, type BackendOptions } from "../backend/backend";
import type { LogFile } from "../backend/log-file";
import type { Preferences } from "../backend/preferences";
import type { AppCommand } from "../backend/router/context";
import { type Environment, Storage, sleep } from "../services";
import { connectPage } from "./ipc";
import type { LaunchArgs } from "./launch";
import { electronFrontEnd } from "./login-window";
import { createMainWindow, showWindow } from "./main-window";
import { Menus } from "./menus";
import { createNativeApi } from "./native-api";
import { PAGE_URL } from "./security";
import { startUpdates } from "./updater";
import { WindowState } from "./window-state";

/** How long the app waits for the backend to close before it quits anyway. */
const GRACE_MS = 5000;
/** The most times that a crashed page is reloaded, so that a crash on load does not loop forever. */
const MAX_RELOADS = 5;

export interface AppOptions {
  environment: Environment;
  log: LogFile;
  launch: LaunchArgs;
  startDemo: BackendOptions["startDemo"];
}

/** The running app: its one window, its menus and its backend. */
export class DesktopApp {
  private readonly window: BrowserWindow;
  private readonly menus: Menus;
  private readonly backend: Backend;
  private preferences?: Preferences;
  private stage: "running" | "asking" | "closing" = "running";

  static async open(options: AppOptions): Promise<DesktopApp> {
    const { environment, log, launch } = options;
    const storage = new Storage(environment.configDir, (notice) => log.write(notice.text));
    const state = new WindowState(storage, (error) => log.write(`Window state: ${reasonOf(error)}`));
    const opened = new DesktopApp(options, state, await state.load());
    opened.load(launch.route);
    const { preferences } = await opened.backend.context();
    await preferences.read().then(
      (saved) => opened.apply(saved),
      (error: unknown) => log.write(`Preferences: ${reasonOf(error)}`),
    );
    return opened;
  }

  private constructor(
    private readonly options: AppOptions,
    private readonly state: WindowState,
    bounds: Partial<Electron.Rectangle>,
  ) {
    const { environment, log, launch, startDemo } = options;
    this.window = createMainWindow(bounds, () => this.menus.labels);
    const native = {
      ...createNativeApi(this.window, log.path, (desktops) => this.menus.showDesktops(desktops)),
      ...startUpdates(environment, (line) => log.write(line)),
    };
    this.menus = new Menus({
      show: () => this.show(),
      send: (command) => this.send(command),
      showHelp: () => this.showHelp(),
      showLog: native.showLog,
    });
    const frontEnd = { environment, ...electronFrontEnd(environment, this.window) };
    this.backend = new Backend({ frontEnd, log, native, demo: launch.demo, startDemo });
    this.backend.preferenceChanges.listen((preferences) => this.apply(preferences));
    connectPage(this.window.webContents, this.backend);
    state.track(this.window);
    this.handleEvents();
  }

  show(route?: string): void {
    showWindow(this.window);
    if (route) this.backend.commands.emit({ type: "navigate", route });
  }

  private send(command: AppCommand): void {
    this.show();
    // The command is dropped if the page is not listening, as at sign-in, so that it does not take effect later.
    if (this.backend.commands.hasListeners) this.backend.commands.emit(command);
  }

  private showHelp(): void {
    this.show();
    this.backend.helpRequests.emit(null);
  }

  private load(route = ""): void {
    this.window.loadURL(PAGE_URL + (route && `#${route}`)).catch((error) => this.options.log.write(reasonOf(error)));
  }

  private apply(preferences: Preferences): void {
    if (preferences.language !== this.preferences?.language) this.menus.setLanguage(preferences.language);
    nativeTheme.themeSource = preferences.theme;
    this.preferences = preferences;
  }

  private handleEvents(): void {
    const { window } = this;
    let crashes = 0;
    window.once("ready-to-show", () => window.show());
    window.on("close", (event) => {
      if (this.stage === "closing") return;
      event.preventDefault();
      if (process.platform === "darwin" || this.preferences?.closeToTray) window.hide();
      else app.quit();
    });
    window.webContents.on("render-process-gone", (_event, { reason }) => {
      this.options.log.write(`The page ended: ${reason}`);
      const isCrash = this.stage === "running" && ["crashed", "oom", "killed"].includes(reason);
      if (isCrash && ++crashes <= MAX_RELOADS) this.load();
    });
    app.on("activate", () => this.show());
    app.on("before-quit", (event) => {
      if (this.stage === "closing") return;
      event.preventDefault();
      if (this.stage === "running") void this.quit();
    });
    // A log-off or a shutdown sends no `before-quit`, and leaves no time to ask.
    window.on("query-session-end", (event) => {
      // Windows waits for the app to quit, which gives it time to end a session that is not remembered.
      event.preventDefault();
      void this.close();
    });
    window.on("session-end", () => void this.close());
    powerMonitor.on("shutdown", () => void this.close());
    powerMonitor.on("resume", () => void this.backend.wake());
  }

  private async quit(): Promise<void> {
    this.stage = "asking";
    if (await this.mayQuit()) await this.close();
    else this.stage = "running";
  }

  private async close(): Promise<void> {
    const cleanup = Promise.allSettled([this.state.save(), this.backend.close()]);
    this.window.hide();
    await Promise.race([cleanup, sleep(GRACE_MS)]);
    this.stage = "closing";
    app.quit();
  }

  private async mayQuit(): Promise<boolean> {
    const { tasks, examMonitor } = await this.backend.context();
    if (!tasks.isBusy && !examMonitor.isBusy) return true;
    const { busy, busyDetail, exam, examDetail, keepWorking, quit } = this.menus.labels;
    this.show();
    const [message, detail] = examMonitor.isBusy ? [exam, examDetail] : [busy, busyDetail];
    const question = { message, detail, buttons: [keepWorking, quit], cancelId: 0 };
    return (await dialog.showMessageBox(this.window, { type: "warning", ...question })).response === 1;
  }
}
