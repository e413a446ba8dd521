import { defineCommandWithoutAccount } from "../definition";
import { calledByProgramFlags, servicesForProgram } from "../remote/called-by-program";

export default defineCommandWithoutAccount({
  name: "ssh-proxy",
  hidden: true,
  summary: "Carry an SSH connection to the bastion, as ssh's ProxyCommand",
  arguments: {
    host: { usage: "<host>", help: "The bastion" },
    port: { usage: "<port>", help: "Its port" },
    target: { usage: "<target>", help: "The SSH user name" },
  },
  flags: calledByProgramFlags,
  async run(context, { host, port, target: targetId }, flags) {
    const { io, signal } = context;
    const { desktop: desktopId, classId, identity, start = false } = flags;
    const services = servicesForProgram(context, flags.configDir);
    if (desktopId) {
      const guests = await (await services.openAccount()).loadGuests();
      const { skipped } = await io.withProgress((ctx) =>
        guests.prepareSshHost({ desktopId, classId, targetId, identity, start }, ctx),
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
