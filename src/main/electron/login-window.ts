import { randomUUID, X509Certificate } from "node:crypto";
import { BrowserWindow, type Certificate, type Session, session } from "electron";
import { IsardError } from "../../common/errors";
import type { LoginPage } from "../services/account/browser/login";
import type { FrontEnd } from "../services/container/front-end";
import type { Environment } from "../system/environment";
import type { Connector } from "../system/network/connector";
import { destinationOf } from "../system/network/hosts";
import { type BrowserProxy, browserProxy } from "../system/network/proxies";

/** Chromium's code for a load that another one replaced. */
const LOAD_ABORTED = -3;

/** What only Electron can give the services. */
export function electronHost(
  environment: Environment,
  parent?: BrowserWindow,
): Pick<FrontEnd, "openLoginPage" | "systemProxy"> {
  return {
    openLoginPage: (connector) => LoginWindow.open(environment, connector, parent),
    systemProxy: (url) => session.defaultSession.resolveProxy(url),
  };
}

/** The identity provider's own pages: no preload, no Node, and a session in memory that is used once. */
export class LoginWindow implements LoginPage {
  private readonly window: BrowserWindow;
  private readonly addresses: string[] = [];
  private failure: IsardError | undefined;

  static async open(environment: Environment, connector: Connector, parent?: BrowserWindow): Promise<LoginWindow> {
    const web = session.fromPartition(`login-${randomUUID()}`);
    web.setPermissionRequestHandler((_page, _permission, decide) => decide(false));
    web.setPermissionCheckHandler(() => false);
    web.setSpellCheckerEnabled(false);
    if (process.platform !== "darwin") web.setSpellCheckerLanguages([]);
    web.on("will-download", (event) => event.preventDefault());
    const proxy = browserProxy(environment.env);
    if (proxy) await web.setProxy({ proxyRules: proxy.server, proxyBypassRules: proxy.bypass });
    return new LoginWindow(web, connector, proxy, parent);
  }

  private constructor(
    private readonly web: Session,
    private readonly connector: Connector,
    proxy: BrowserProxy | undefined,
    parent: BrowserWindow | undefined,
  ) {
    this.window = new BrowserWindow({
      parent,
      width: 560,
      height: 720,
      minimizable: false,
      webPreferences: {
        session: web,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    this.window.removeMenu();
    // The title is the only address bar, so the page may not set it.
    this.window.on("page-title-updated", (event) => event.preventDefault());
    this.follow();
    this.answerChallenges(proxy?.credentials);
  }

  get isClosed(): boolean {
    return this.window.isDestroyed();
  }

  go(url: string): void {
    this.window.setTitle(new URL(url).host);
    // `did-fail-load` reports a failure.
    this.window.loadURL(url).catch(() => {});
  }

  visited(): string[] {
    if (this.failure) throw this.failure;
    return this.addresses.splice(0);
  }

  cookies(origin: string): Promise<{ name: string; value: string }[]> {
    return this.web.cookies.get({ url: origin });
  }

  async close(): Promise<void> {
    if (!this.isClosed) this.window.destroy();
    await Promise.all([this.web.clearStorageData(), this.web.clearCache(), this.web.clearAuthCache()]);
  }

  private follow(): void {
    const page = this.window.webContents;
    const onlyHttps = (event: { preventDefault(): void }, url: string): void => {
      if (!url.startsWith("https://")) event.preventDefault();
    };
    page.on("will-navigate", onlyHttps).on("will-redirect", onlyHttps);
    page.on("will-attach-webview", (event) => event.preventDefault());
    page.setWindowOpenHandler(() => ({ action: "deny" }));
    page.on("did-navigate", (_event, url) => {
      this.addresses.push(url);
      this.window.setTitle(new URL(url).host);
    });
    page.on("did-fail-load", (_event, code, reason, url, isMainFrame) => {
      if (!isMainFrame || code === LOAD_ABORTED) return;
      this.failure = new IsardError("unreachable", { host: new URL(url).host, reason });
    });
  }

  private answerChallenges(credentials: BrowserProxy["credentials"]): void {
    const page = this.window.webContents;
    page.on("certificate-error", (event, url, _error, certificate, decide) => {
      event.preventDefault();
      void this.isVouchedFor(new URL(url), certificate).then(decide);
    });
    let answered = false;
    page.on("login", (event, _request, { isProxy }, answer) => {
      if (!isProxy || !credentials || answered) return;
      answered = true;
      event.preventDefault();
      answer(credentials.username, credentials.password);
    });
  }

  /** True when the profile's CA or fingerprint accepts this very certificate for this host. */
  private async isVouchedFor(url: URL, shown: Certificate): Promise<boolean> {
    const socket = await this.connector.tlsSocket(destinationOf(url)).catch(() => undefined);
    const verified = socket?.getPeerCertificate().fingerprint256;
    socket?.destroy();
    return verified === new X509Certificate(shown.data).fingerprint256;
  }
}
