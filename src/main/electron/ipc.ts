import type { WebContents } from "electron";
import type { Backend } from "../backend/backend";
import type { PageConnection } from "../backend/page-connection";
import { isPageUrl } from "./security";

const CHANNEL = "trpc";

/** Connects the page to the backend over IPC. It accepts messages only from our own page, in the main frame. */
export function connectPage(page: WebContents, backend: Backend): void {
  let connection: PageConnection | undefined;
  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };
  page.ipc.on(CHANNEL, ({ senderFrame }, message: unknown) => {
    if (senderFrame !== page.mainFrame || !isPageUrl(senderFrame?.url)) return;
    connection ??= backend.connect((reply) => page.isDestroyed() || page.send(CHANNEL, reply));
    connection.receive(message);
  });
  // A reload or a crash closes the connection, with its calls and streams. The next message opens a new one.
  page.on("did-navigate", disconnect).on("render-process-gone", disconnect).on("destroyed", disconnect);
}
