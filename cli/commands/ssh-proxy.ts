import { IsardError, isIsardError } from "../../src/common/errors";
import { createServices, type Services } from "../../src/main/services";
import type { SshOptions } from "../../src/main/services/guests/ssh/bastion/prepare-access";
import { defineCommandWithoutAccount } from "../definition";
import { identityFlag } from "../remote/flags";

/** The bastion needs only the key, so a session that has ended, or an API that is down, need not stop ssh. */
const NOT_IN_THE_WAY = ["unreachable", "host-not-found", "reply-timeout", "connection-lost", "certificate-untrusted"];

export default defineCommandWithoutAccount({
  name: "ssh-proxy",
  hidden: true,
  summary: "Carry an SSH connection to the bastion, as ssh's ProxyCommand",
  arguments: {
    host: { usage: "<host>", help: "The bastion" },
    port: { usage: "<port>", help: "Its port" },
    target: { usage: "<target>", help: "The SSH user name" },
  },
  flags: {
    configDir: { value: "path", help: "The settings folder" },
    desktop: { value: "id", help: "Make this desktop ready first", single: true },
    start: { help: "Start it if it is stopped" },
    identity: identityFlag,
  },
  async run(context, { host, port, target }, flags) {
    const { io, signal } = context;
    const { environment } = context.services.frontEnd;
    // Our stdin is ssh's.
    io.mayAsk = false;
    const services = createServices({
      ...context.services.frontEnd,
      environment: { ...environment, configDir: flags.configDir ?? environment.configDir },
    });
    const { desktop, identity, start = false } = flags;
    try {
      if (desktop) await io.withProgress((ctx) => makeReady(services, desktop, target, { ...ctx, identity, start }));
    } catch (error) {
      if (!isIsardError(error) || (error.kind !== "signed-out" && !NOT_IN_THE_WAY.includes(error.code))) throw error;
      io.warn(`${error.message} Connecting without checking the desktop.`);
    }

    const socket = await (await services.openConnector()).socket({ host, port: Number(port) }, signal);
    await services.closeAccount();
    socket.setNoDelay(true);
    await new Promise((resolve) => {
      // ssh reports a broken line itself.
      socket.on("error", resolve).once("close", resolve);
      signal.addEventListener("abort", resolve, { once: true });
      io.stdin.pipe(socket).pipe(io.stdout, { end: false });
    });
  },
});

async function makeReady(
  services: Services,
  desktopId: string,
  targetId: string,
  sshOptions: SshOptions,
): Promise<void> {
  // An editor reconnects by itself, and signing in would throw the user out somewhere else.
  const account = await services.openAccount();
  account.session.neverSignIn();
  const desktop = (await account.desktops.list(sshOptions)).find(({ id }) => id === desktopId);
  const route = desktop && (await (await account.loadGuests()).routes.prepare(desktop, sshOptions));
  if (route?.targetId !== targetId) throw new IsardError("ssh-hosts-outdated");
  if (route.isFresh) await (await account.loadGuests()).links.probe(route, sshOptions);
}
