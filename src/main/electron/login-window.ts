import { randomUUID, X509Certificate } from "node:crypto";
import { BrowserWindow, type Certificate, type Session, session } from "electron";
import { IsardError } from "../../common/errors";
import {
  type BrowserProxy,
  browserProxy,
  type Connector,
  destinationOf,
  type Environment,
  type FrontEnd,
  type LoginPage,
} from "../services";

/** Chromium's code for a load that another one replaced. */
const LOAD_ABORTED = -3;

/** Returns the parts of a FrontEnd that only Electron has: the login window and the system's proxy settings. */
export function electronFrontEnd(
  environment: Environment,
  parent?: BrowserWindow,
): Pick<FrontEnd, "openLoginPage" | "systemProxy"> {
  return {
    openLoginPage: (connector) => LoginWindow.open(environment, connector, parent),
    systemProxy: (url) => session.defaultSession.resolveProxy(url),
  };
}

/**
 * A window for the identity provider's pages. It has no preload and no Node, and its session is in memory, used once.
 */
export class LoginWindow implements LoginPage {
  private readonly window: BrowserWindow;
  private readonly addresses: string[] = [];
  private failure: IsardError | undefined;

  static async open(environment: Environment, connector: Connector, parent?: BrowserWindow): Promise<LoginWindow> {
    const webSession = session.fromPartition(`login-${randomUUID()}`);
    webSession.setPermissionRequestHandler((_page, _permission, decide) => decide(false));
    webSession.setPermissionCheckHandler(() => false);
    webSession.setSpellCheckerEnabled(false);
    if (process.platform !== "darwin") webSession.setSpellCheckerLanguages([]);
    webSession.on("will-download", (event) => event.preventDefault());
    const proxy = browserProxy(environment.env);
    if (proxy) await webSession.setProxy({ proxyRules: proxy.server, proxyBypassRules: proxy.bypass });
    return new LoginWindow(webSession, connector, proxy, parent);
  }

  private constructor(
    private readonly webSession: Session,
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
        session: webSession,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    this.window.removeMenu();
    // The page may not set the title, which shows the host in place of an address bar.
    this.window.on("page-title-updated", (event) => event.preventDefault());
    this.watchNavigation();
    this.handleAuthentication(proxy?.credentials);
  }

  get isClosed(): boolean {
    return this.window.isDestroyed();
  }

  go(url: string): void {
    this.window.setTitle(new URL(url).host);
    // The error is ignored here, since the `did-fail-load` listener reports it.
    this.window.loadURL(url).catch(() => {});
  }

  visited(): string[] {
    if (this.failure) throw this.failure;
    return this.addresses.splice(0);
  }

  cookies(origin: string): Promise<{ name: string; value: string }[]> {
    return this.webSession.cookies.get({ url: origin });
  }

  async close(): Promise<void> {
    if (!this.isClosed) this.window.destroy();
    await Promise.all([
      this.webSession.clearStorageData(),
      this.webSession.clearCache(),
      this.webSession.clearAuthCache(),
    ]);
  }

  private watchNavigation(): void {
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

  private handleAuthentication(credentials: BrowserProxy["credentials"]): void {
    const page = this.window.webContents;
    page.on("certificate-error", (event, url, _error, certificate, decide) => {
      event.preventDefault();
      void this.isTrusted(new URL(url), certificate).then(decide);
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
  private async isTrusted(url: URL, shown: Certificate): Promise<boolean> {
    const socket = await this.connector.tlsSocket(destinationOf(url)).catch(() => undefined);
    const verified = socket?.getPeerCertificate().fingerprint256;
    socket?.destroy();
    return verified === new X509Certificate(shown.data).fingerprint256;
  }
}
