import { protocol, type Session, shell, type WebContents } from "electron";
import { type ReadAsset, serveAsset } from "../backend/static-files";

const SCHEME = "isard-app";
export const PAGE_URL = `${SCHEME}://window/`;

/** The permissions that the page is granted. The console needs full screen and the two locks. */
const PAGE_PERMISSIONS = ["fullscreen", "keyboardLock", "pointerLock", "clipboard-sanitized-write"];

export const isPageUrl = (url: string | undefined): boolean => url?.startsWith(PAGE_URL) === true;

/** Registers the page's URL scheme, which has a real origin and none of `file:`'s powers. Call it before `ready`. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Limits a session to the page's own files and PAGE_PERMISSIONS, and blocks the network. */
export function restrictSession(session: Session, readAsset: ReadAsset): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...head } = await serveAsset(readAsset, new URL(url).pathname);
    return new Response(body as BodyInit, head);
  });
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !isPageUrl(url) && !/^(blob|data|devtools):/.test(url) }),
  );
  session.setPermissionRequestHandler((_page, permission, decide) => decide(PAGE_PERMISSIONS.includes(permission)));
  session.setPermissionCheckHandler((_page, permission) => PAGE_PERMISSIONS.includes(permission));
  // The spelling checker is off, since it would download its dictionaries from Google.
  session.setSpellCheckerEnabled(false);
  if (process.platform !== "darwin") session.setSpellCheckerLanguages([]);
}

/** Blocks navigation away from the page, and new windows. A web link opens in the user's browser. */
export function restrictNavigation(page: WebContents): void {
  page.on("will-navigate", (event, url) => {
    if (!isPageUrl(url)) event.preventDefault();
  });
  page.on("will-attach-webview", (event) => event.preventDefault());
  page.setWindowOpenHandler(({ url }) => {
    if (/^https?:\/\//i.test(url)) void shell.openExternal(url);
    return { action: "deny" };
  });
}
