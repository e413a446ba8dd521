import { once } from "node:events";
import { IsardError } from "../../src/common/errors";
import { Backend } from "../../src/main/backend/backend";
import { LogFile } from "../../src/main/backend/log-file";
import { type FrontEnd, type Log, openWithDefaultApp } from "../../src/main/services";
import type { BaseContext } from "../context";
import { uiJson } from "../json/servers";
import { rendererAssets } from "./assets";
import { WindowServer } from "./window-server";

interface UiOptions {
  open: boolean;
  demo?: boolean;
  /** The route at which the page opens, such as `/console/<desktop id>`. */
  route?: string;
}

/** Starts the window's backend, and its server on loopback. */
export async function serveWindow(
  { environment, profile }: Pick<FrontEnd, "environment" | "profile">,
  debug: Log,
  demo = false,
): Promise<{ server: WindowServer; close(): Promise<void> }> {
  const readAsset = rendererAssets();
  await readAsset("index.html").catch(() => {
    throw new IsardError("window-not-built");
  });
  const backend = new Backend({
    frontEnd: { environment, profile },
    log: new LogFile(environment, debug),
    demo,
    startDemo: async (real) => (await import("../../src/main/demo")).startDemo(real),
  });
  await backend.context();

  const server = new WindowServer(backend, readAsset);
  const close = async (): Promise<void> => {
    server.close();
    await backend.close();
  };
  try {
    await server.listen();
  } catch (error) {
    await close();
    throw error;
  }
  return { server, close };
}

/** Serves the window until Ctrl-C. */
export async function runUi({ services, io, signal }: BaseContext, options: UiOptions): Promise<void> {
  const { environment } = services.frontEnd;
  const { server, close } = await serveWindow(services.frontEnd, (line) => io.debug(line), options.demo);
  try {
    const hash = options.route ? `#${options.route}` : "";
    io.print(uiJson(server.url + hash), server.url + hash);
    if (!io.json) io.note("Isard is at the address above, which gives access to your account. Press Ctrl-C to stop.");
    if (options.open && !(await openWithDefaultApp(environment, server.oneTimeUrl() + hash))) {
      io.note("No browser could be opened from here. Open the address yourself.");
    }
    // SIGHUP comes when the terminal closes or the user logs off. A session that is not remembered must end then too.
    if (!signal.aborted) await Promise.race([once(signal, "abort"), once(process, "SIGHUP")]);
  } finally {
    await close();
  }
}
