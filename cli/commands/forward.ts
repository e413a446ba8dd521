import { IsardError } from "../../src/common/errors";
import { MAX_PORT } from "../../src/common/limits";
import type { PortMapping } from "../../src/main/services";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { forwardedPortJson } from "../json/guests";
import { identityFlag, sshTimeoutFlag } from "../remote/flags";
import { classFlags, toDesktopRef } from "../shared/class-flags";

export default defineCommand({
  name: "forward",
  group: "Inside a desktop",
  summary: "Reach a desktop's ports from this computer",
  description: "Runs until Ctrl-C. A local port of 0 takes any free one.",
  arguments: {
    name: { usage: "[name]", help: "A desktop's name or id; left out with --deployment", complete: "desktop" },
    ports: { usage: "[port...]", help: "PORT, or LOCAL:GUEST" },
  },
  flags: {
    bind: { value: "address", help: "Listen on this address; others can then connect too", default: "127.0.0.1" },
    timeout: sshTimeoutFlag,
    identity: identityFlag,
    ...classFlags,
    json: jsonFlag,
  },
  examples: [["isard forward fedora 8080:80", "See the guest's web server at http://127.0.0.1:8080"]],
  async run({ account, io, signal }, args, flags) {
    const { bind, identity, timeout: timeoutSeconds } = flags;
    const isPortsOnly = flags.deployment !== undefined && args.name !== undefined && /^[\d:]+$/.test(args.name);
    const desktop = toDesktopRef(isPortsOnly ? undefined : args.name, flags);
    const ports = [...(isPortsOnly && args.name ? [args.name] : []), ...args.ports].map(parsePortMapping);
    if (ports.length === 0)
      throw new IsardError("usage", {
        problem: "A port is missing.",
        hint: "Write it as in: isard forward NAME 8080:80",
      });
    // An empty address is refused, since Node would listen on every address.
    if (!bind)
      throw new IsardError("usage", { problem: "--bind is empty.", hint: "Give an address, such as 127.0.0.1." });
    const guests = await account.loadGuests();
    const input = { desktop, ports, bind, start: true, identity, timeoutSeconds };
    const forward = await io.withProgress((ctx) => guests.forward(input, ctx));
    signal.addEventListener("abort", forward.close, { once: true });

    const { name } = forward.desktop;
    const host = bind.includes(":") ? `[${bind}]` : bind;
    const lines = forward.ports.map(({ localPort, guestPort }) => `${host}:${localPort} -> ${name}:${guestPort}`);
    if (forward.isPublic) io.warn("Anybody who can reach this computer can use these ports.");
    io.print(forward.ports.map(forwardedPortJson), lines.join("\n"));
    if (!io.json) io.note("Press Ctrl-C to stop.");
    if (await forward.ended) throw new IsardError("ssh-connection-lost", { name });
  },
});

function parsePortMapping(typed: string): PortMapping {
  const [, local, guest = local] = /^(\d{1,5})(?::(\d{1,5}))?$/.exec(typed) ?? [];
  const [localPort, guestPort] = [Number(local), Number(guest)];
  if (localPort <= MAX_PORT && guestPort >= 1 && guestPort <= MAX_PORT) return { localPort, guestPort };
  throw new IsardError("usage", {
    problem: `"${typed}" is not a port.`,
    hint: "Write PORT or LOCAL:GUEST, as in 8080:80.",
  });
}
