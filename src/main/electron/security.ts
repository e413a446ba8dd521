import { protocol, type Session, shell, type WebContents } from "electron";
import { type ReadAsset, servePage } from "../backend/static-files";

const SCHEME = "isard-app";
export const PAGE_URL = `${SCHEME}://window/`;

/** Full screen and the locks are for the graphical console. */
const PAGE_PERMISSIONS = ["fullscreen", "keyboardLock", "pointerLock", "clipboard-sanitized-write"];

export const isPageUrl = (url: string | undefined): boolean => url?.startsWith(PAGE_URL) === true;

/** A scheme of its own gives the page a real origin, and none of the powers of `file:`. Call it before `ready`. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** The session serves the page's own files, reaches no network, and grants next to nothing. */
export function confineSession(session: Session, readAsset: ReadAsset): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...head } = await servePage(readAsset, new URL(url).pathname);
    return new Response(body as BodyInit, head);
  });
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !isPageUrl(url) && !/^(blob|data|devtools):/.test(url) }),
  );
  session.setPermissionRequestHandler((_page, permission, decide) => decide(PAGE_PERMISSIONS.includes(permission)));
  session.setPermissionCheckHandler((_page, permission) => PAGE_PERMISSIONS.includes(permission));
  // The spelling checker would download its dictionaries from Google.
  session.setSpellCheckerEnabled(false);
  if (process.platform !== "darwin") session.setSpellCheckerLanguages([]);
}

/** The page never leaves and opens no window. A web link goes to the user's browser. */
export function confinePage(page: WebContents): void {
  page.on("will-navigate", (event, url) => {
    if (!isPageUrl(url)) event.preventDefault();
  });
  page.on("will-attach-webview", (event) => event.preventDefault());
  page.setWindowOpenHandler(({ url }) => {
    if (/^https?:\/\//i.test(url)) void shell.openExternal(url);
    return { action: "deny" };
  });
}
