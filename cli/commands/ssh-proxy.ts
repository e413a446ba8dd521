import { IsardError, isIsardError } from "../../src/common/errors";
import { createServices, type Services } from "../../src/main/services/container";
import type { Reach } from "../../src/main/services/guests/ssh/bastion/prepare-access";
import type { Context } from "../context";

interface ProxyFlags {
  configDir?: string;
  desktop?: string;
  start?: boolean;
  identity?: string;
}

/** The bastion needs only the key, so a session that has ended, or an API that is down, need not stop ssh. */
const NOT_IN_THE_WAY = ["unreachable", "host-not-found", "reply-timeout", "connection-lost", "certificate-untrusted"];

export async function run(
  context: Context,
  host: string,
  port: string,
  target: string,
  flags: ProxyFlags,
): Promise<void> {
  const { io, signal } = context;
  const { computer } = context.services.host;
  // Our stdin is ssh's.
  io.mayAsk = false;
  const services = createServices({
    ...context.services.host,
    computer: { ...computer, configDir: flags.configDir ?? computer.configDir },
  });
  const { desktop, identity, start = false } = flags;
  try {
    if (desktop) await io.withProgress((work) => makeReady(services, desktop, target, { ...work, identity, start }));
  } catch (error) {
    if (!isIsardError(error) || (error.kind !== "signed-out" && !NOT_IN_THE_WAY.includes(error.code))) throw error;
    io.warn(`${error.message} Connecting without checking the desktop.`);
  }

  const socket = await (await services.connector()).socket({ host, port: Number(port) }, signal);
  await services.close();
  socket.setNoDelay(true);
  await new Promise((resolve) => {
    // ssh reports a broken line itself.
    socket.on("error", resolve).once("close", resolve);
    signal.addEventListener("abort", resolve, { once: true });
    io.stdin.pipe(socket).pipe(io.stdout, { end: false });
  });
}

async function makeReady(services: Services, desktopId: string, targetId: string, reach: Reach): Promise<void> {
  // An editor reconnects by itself, and signing in would throw the user out somewhere else.
  (await services.session()).neverSignIn();
  const desktop = (await (await services.desktops()).list(reach)).find(({ id }) => id === desktopId);
  const route = desktop && (await (await services.sshRoutes()).prepare(desktop, reach));
  if (route?.targetId !== targetId) throw new IsardError("ssh-hosts-outdated");
  if (route.isFresh) await (await services.sshLinks()).probe(route, reach);
}
