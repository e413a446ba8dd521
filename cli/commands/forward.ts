import { IsardError } from "../../src/common/errors";
import { MAX_PORT } from "../../src/common/limits";
import type { PortMapping } from "../../src/main/services/guests/ssh/port-forwarder";
import { authority, isLoopback } from "../../src/main/system/network/hosts";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { identityFlag, sshTimeoutFlag } from "../remote/flags";
import { chooseDesktop } from "../shared/desktop";

export default defineCommand({
  name: "forward",
  group: "Inside a desktop",
  summary: "Reach a desktop's ports from this computer",
  description: "Runs until Ctrl-C. A local port of 0 takes any free one.",
  arguments: {
    name: { usage: "<name>", help: "A desktop's name or id", complete: "desktop" },
    ports: { usage: "<port...>", help: "PORT, or LOCAL:GUEST" },
  },
  flags: {
    bind: { value: "address", help: "Listen on this address; others can then connect too", default: "127.0.0.1" },
    timeout: sshTimeoutFlag,
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [["isard forward fedora 8080:80", "See the guest's web server at http://127.0.0.1:8080"]],
  async run(context, { name, ports }, flags) {
    const { account, io, signal } = context;
    const pairs = ports.map(parsePair);
    // Node would take an empty address for every address.
    if (!flags.bind)
      throw new IsardError("usage", { problem: "--bind is empty.", hint: "Give an address, such as 127.0.0.1." });
    const desktop = await chooseDesktop(context, name, { accept: "typo" });
    const forwards = (await account.loadGuests()).forwards;
    const options = { start: true, identity: flags.identity, timeoutSeconds: flags.timeout };
    const forwarding = await io.withProgress((ctx) =>
      forwards.open(desktop, pairs, flags.bind, { ...ctx, ...options }),
    );
    signal.addEventListener("abort", forwarding.close, { once: true });

    if (!isLoopback(flags.bind)) io.warn("Anybody who can reach this computer can use these ports.");
    const lines = forwarding.ports.map(
      ({ address, localPort, guestPort }) =>
        `${authority({ host: address, port: localPort })} -> ${desktop.name}:${guestPort}`,
    );
    io.print(forwarding.ports, lines.join("\n"));
    if (!io.json) io.note("Press Ctrl-C to stop.");
    if (await forwarding.ended) throw new IsardError("ssh-connection-lost", { name: desktop.name });
  },
});

function parsePair(typed: string): PortMapping {
  const [, local, guest = local] = /^(\d{1,5})(?::(\d{1,5}))?$/.exec(typed) ?? [];
  const [localPort, guestPort] = [Number(local), Number(guest)];
  if (localPort <= MAX_PORT && guestPort >= 1 && guestPort <= MAX_PORT) return { localPort, guestPort };
  throw new IsardError("usage", {
    problem: `"${typed}" is not a port.`,
    hint: "Write PORT or LOCAL:GUEST, as in 8080:80.",
  });
}
