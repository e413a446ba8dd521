import type { ChildProcess } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { IsardError, isIsardError, reasonOf } from "../../../../common/errors";
import { asObject, type JsonObject, optionalString } from "../../../isardvdi/json";
import type { Environment } from "../../../system/environment";
import { pathExists } from "../../../system/files";
import { browserProxy } from "../../../system/network/proxies";
import { startProgram, waitForExit } from "../../../system/programs";
import { withDeadline } from "../../../system/time";
import { DevToolsPipe } from "./devtools-pipe";
import type { LoginPage } from "./login";
import type { PrivateCaProxy } from "./private-ca-proxy";

const START_SECONDS = 60;
const QUIT_MS = 3000;

/** What the browser prints under the policy RemoteDebuggingAllowed=0. It then keeps running, and never answers. */
const POLICY_REFUSAL = "remote debugging is disallowed";

const FLAGS = [
  "--remote-debugging-pipe",
  // Without these two, Chrome and Edge on Windows may restart themselves, as from an administrator's terminal, and
  // lose the pipe.
  "--do-not-de-elevate",
  "--edge-skip-compat-layer-relaunch",
  "--no-first-run",
  "--no-default-browser-check",
  "--disable-sync",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-search-engine-choice-screen",
  "--password-store=basic",
  "--use-mock-keychain",
  "--window-size=620,820",
];

/** A login page in an installed Edge, Chrome or Chromium, on a temporary profile. */
export class ChromiumPage implements LoginPage {
  private readonly pipe: DevToolsPipe;
  private sessionId: string | undefined;
  private addresses: string[] = [];
  private tabClosed = false;

  static async open(
    environment: Environment,
    program: string,
    caProxy?: PrivateCaProxy,
    signal?: AbortSignal,
  ): Promise<ChromiumPage> {
    const folder = await mkdtemp(join(await profileParent(environment, program), "isard-login-"));
    const proxy = browserProxy(environment.env);
    const args = [
      ...FLAGS,
      `--user-data-dir=${folder}`,
      ...(proxy ? [`--proxy-server=${proxy.server}`, `--proxy-bypass-list=${proxy.bypass}`] : []),
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      "about:blank",
    ];
    let page: ChromiumPage | undefined;
    try {
      const child = await startProgram(environment, program, args, {
        stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
      });
      const started = new ChromiumPage(child, folder, caProxy);
      page = started;
      const error = (): Error => new Error(`${basename(program)} does not answer`);
      await withDeadline({ seconds: START_SECONDS, signal, error }, (limited) => {
        limited.addEventListener("abort", () => child.kill("SIGKILL"));
        return started.attach();
      });
      return started;
    } catch (error) {
      await (page ? page.close() : rm(folder, { recursive: true, force: true }));
      throw isIsardError(error) ? error : new IsardError("browser-failed", { reason: reasonOf(error) });
    }
  }

  private constructor(
    private readonly child: ChildProcess,
    private readonly folder: string,
    private readonly caProxy: PrivateCaProxy | undefined,
  ) {
    this.pipe = new DevToolsPipe(child.stdio[3] as Writable, child.stdio[4] as Readable);
  }

  get isClosed(): boolean {
    return this.tabClosed || this.pipe.isClosed;
  }

  go(url: string): void {
    void this.send("Page.navigate", { url });
  }

  visited(): string[] {
    return this.addresses.splice(0);
  }

  async cookies(origin: string): Promise<{ name: string; value: string }[]> {
    // The browser is asked, not the tab, since a tab does not answer while it navigates.
    const { cookies } = await this.pipe.call("Storage.getCookies").catch((): JsonObject => ({}));
    const { hostname } = new URL(origin);
    return (Array.isArray(cookies) ? cookies : [])
      .map(asObject)
      .filter(({ domain }) => String(domain).replace(/^\./, "") === hostname)
      .map(({ name, value }) => ({ name: String(name), value: String(value) }));
  }

  async close(): Promise<void> {
    const killTimer = setTimeout(() => this.child.kill("SIGKILL"), QUIT_MS);
    this.pipe.call("Browser.close").catch(() => {});
    // A helper process may keep stderr open after the browser has ended.
    this.child.stderr?.destroy();
    await waitForExit(this.child);
    clearTimeout(killTimer);
    // The removal is retried, since the browser's helper processes write to the profile for a moment longer.
    await rm(this.folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 50 });
  }

  private async attach(): Promise<void> {
    const firstTab = new Promise<unknown>((resolve, reject) => {
      this.child.once("exit", (code) => reject(new Error(`it ended with code ${code}`)));
      this.child.stderr?.on("data", (text: Buffer) => {
        if (text.includes(POLICY_REFUSAL)) reject(new Error("a policy forbids remote debugging"));
      });
      this.pipe.onEvent = (method, { targetInfo }) => {
        const { type, targetId } = asObject(targetInfo);
        if (method === "Target.targetCreated" && type === "page") resolve(targetId);
      };
    });
    const [targetId] = await Promise.all([firstTab, this.pipe.call("Target.setDiscoverTargets", { discover: true })]);
    this.sessionId = optionalString(
      (await this.pipe.call("Target.attachToTarget", { targetId, flatten: true })).sessionId,
    );
    this.pipe.onEvent = (method, params) => this.onEvent(method, params);
    await this.send("Page.enable");
    if (this.caProxy) await this.send("Fetch.enable", { patterns: [{ urlPattern: "https://*" }] });
  }

  private onEvent(method: string, params: JsonObject): void {
    if (method === "Target.detachedFromTarget" && params.sessionId === this.sessionId) this.tabClosed = true;
    if (method === "Fetch.requestPaused") void this.caProxy?.answer(params).then((answer) => this.send(...answer));
    const url = method === "Page.frameNavigated" ? optionalString(asObject(params.frame).url) : undefined;
    if (url?.startsWith("http")) this.addresses.push(url);
  }

  /** Sends a DevTools command and ignores its failure. One fails when the user has navigated away or closed the tab. */
  private send(method: string, params?: JsonObject): Promise<unknown> {
    return this.pipe.call(method, params, this.sessionId).catch(() => {});
  }
}

/**
 * Returns the folder for the temporary profile. A snap has a private /tmp, from which we could not delete the profile.
 */
async function profileParent({ home }: Environment, program: string): Promise<string> {
  const snapFolder = join(home, "snap", "chromium", "common");
  return basename(program).startsWith("chromium") && (await pathExists(snapFolder)) ? snapFolder : tmpdir();
}
