import { type ErrorData, IsardError, isIsardError, reasonOf } from "../../../common/errors";
import { Emitter } from "../../system/emitter";
import type { Log } from "../../system/log";
import type { Manifest } from "./manifest";
import type { Releases } from "./releases";

/** The flag that makes the app look for an update at once, also when it is already running. */
export const UPDATE_FLAG = "--check-for-update";

export type UpdateState =
  /** `unavailable` means that the app's package cannot update itself, or that there is no update server. */
  | { step: "unavailable" | "idle" | "checking" | "up-to-date" }
  | { step: "downloading"; version: string; fraction: number }
  | { step: "ready"; version: string }
  | { step: "failed"; error: ErrorData };

/** Fetches and applies the app's package for this platform. */
export interface Installer {
  readonly releases: Releases;
  /** Resolves to false when the release is not newer. Otherwise the package has been checked against the manifest. */
  download(manifest: Manifest, progress: (fraction: number) => void): Promise<boolean>;
  installAndRestart(): Promise<void>;
}

/** The app's own updates. It downloads one by itself, and installs it only when the user asks, never on quit. */
export class AppUpdates {
  readonly changes = new Emitter<UpdateState>();
  state: UpdateState = { step: "idle" };

  /** `installer` resolves to undefined when this copy cannot update itself. */
  constructor(
    private readonly installer: () => Promise<Installer | undefined>,
    private readonly log: Log,
  ) {}

  /** Looks for an update and downloads it. It never rejects: a failure becomes the state. */
  async check(): Promise<void> {
    if (["checking", "downloading", "ready"].includes(this.state.step)) return;
    this.setState({ step: "checking" });
    try {
      this.setState(await this.fetchLatest());
    } catch (error) {
      this.fail(error);
    }
  }

  async restart({ isWorkOpen }: { isWorkOpen: boolean }): Promise<void> {
    if (isWorkOpen) throw new IsardError("update-work-open");
    if (this.state.step !== "ready") return;
    try {
      await (await this.installer())?.installAndRestart();
    } catch (error) {
      throw this.fail(error);
    }
  }

  private async fetchLatest(): Promise<UpdateState> {
    const installer = await this.installer();
    if (!installer) return { step: "unavailable" };
    const manifest = await installer.releases.manifest(undefined);
    const { version } = manifest;
    const isReady = await installer.download(manifest, (fraction) =>
      this.setState({ step: "downloading", version, fraction }),
    );
    return isReady ? { step: "ready", version } : { step: "up-to-date" };
  }

  private fail(thrown: unknown): IsardError {
    this.log(`Update: ${reasonOf(thrown)}`);
    // Only the first line is kept, since electron-updater's messages go on with headers and a stack.
    const reason = reasonOf(thrown).split("\n")[0]?.slice(0, 160) ?? "";
    const error = isIsardError(thrown) ? thrown : new IsardError("update-app-failed", { reason });
    this.setState({ step: "failed", error: error.describe("app") });
    return error;
  }

  private setState(state: UpdateState): void {
    this.state = state;
    this.changes.emit(state);
  }
}
