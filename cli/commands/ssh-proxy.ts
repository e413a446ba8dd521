import { defineCommandWithoutAccount } from "../definition";
import { identityFlag } from "../remote/flags";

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
  async run({ services: { frontEnd }, createServices, io, signal }, { host, port, target: targetId }, flags) {
    const { desktop: desktopId, identity, start = false, configDir = frontEnd.environment.configDir } = flags;
    // Nothing can be asked, since stdin carries ssh's data.
    io.mayAsk = false;
    // It never signs in: an editor reconnects by itself, and a new sign-in would end the user's other session.
    const services = createServices({
      ...frontEnd,
      environment: { ...frontEnd.environment, configDir },
      autoSignIn: false,
    });
    if (desktopId) {
      const guests = await (await services.openAccount()).loadGuests();
      const { skipped } = await io.withProgress((ctx) =>
        guests.prepareSshHost({ desktopId, targetId, identity, start }, ctx),
      );
      if (skipped) io.warn(`${skipped.message} Connecting without checking the desktop.`);
    }

    const socket = await (await services.openConnector()).socket({ host, port: Number(port) }, signal);
    await services.closeAccount();
    socket.setNoDelay(true);
    await new Promise((resolve) => {
      // An error only ends the command, since ssh reports a broken connection itself.
      socket.on("error", resolve).once("close", resolve);
      signal.addEventListener("abort", resolve, { once: true });
      io.stdin.pipe(socket).pipe(io.stdout, { end: false });
    });
  },
});
