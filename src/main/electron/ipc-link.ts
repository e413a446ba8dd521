import type { WebContents } from "electron";
import type { Backend } from "../backend/backend";
import type { PageConnection } from "../backend/page-connection";
import { isPageUrl } from "./security";

const CHANNEL = "trpc";

/** The one door for IPC. It opens only to our own page, in the main frame of this window. */
export function linkPage(page: WebContents, backend: Backend): void {
  let connection: PageConnection | undefined;
  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };
  page.ipc.on(CHANNEL, ({ senderFrame }, text: unknown) => {
    if (senderFrame !== page.mainFrame || !isPageUrl(senderFrame?.url)) return;
    connection ??= backend.connect((reply) => page.isDestroyed() || page.send(CHANNEL, reply));
    connection.receive(text);
  });
  // A reloaded page numbers its calls from the start, and knows nothing of the old ones.
  page.on("did-navigate", disconnect).on("render-process-gone", disconnect).on("destroyed", disconnect);
}
