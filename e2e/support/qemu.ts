import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Simulator } from "../../simulator/index";
import { lacks } from "./programs";
import { freePort } from "./proxy";

const QEMU = "qemu-system-x86_64";

/** Whether the programs are missing, for `skipIf`. */
export const lacksQemu = () => lacks(QEMU);

/**
 * A real QEMU with no disk, showing its BIOS, as the machine of every desktop or of the one named. It serves SPICE over
 * TLS with the simulator's certificate, and VNC, both behind the desktop's password. The caller closes it.
 */
export async function startQemu(sim: Simulator, { desktop = undefined, args = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "isard-qemu-"));
  writeFileSync(join(folder, "ca-cert.pem"), sim.caPem);
  writeFileSync(join(folder, "server-cert.pem"), sim.certificate.cert);
  writeFileSync(join(folder, "server-key.pem"), sim.certificate.key);
  const spiceTlsPort = await freePort();
  const child = spawn(QEMU, [
    ...["-nodefaults", "-m", "32", "-vga", "std", "-display", "none", "-qmp", "stdio"],
    ...["-object", "secret,id=first,data=unknown"],
    ...["-spice", `addr=127.0.0.1,tls-port=${spiceTlsPort},x509-dir=${folder},password-secret=first`],
    ...["-vnc", "127.0.0.1:20000,to=25000,password=on"],
    ...args,
  ]);

  let complaints = "";
  child.stderr.on("data", (text) => (complaints += text));
  child.stdin.on("error", () => {});
  const exited = once(child, "close");
  const waiting = [];
  /** QMP events, such as SPICE_INITIALIZED and VNC_INITIALIZED. */
  const events = [];
  createInterface({ input: child.stdout }).on("line", (line) => {
    const message = JSON.parse(line);
    if (message.event) events.push(message);
    else if (!message.QMP) waiting.shift()(message);
  });

  /** Runs a QMP command, such as `query-spice`. */
  async function command(execute, parameters = {}) {
    child.stdin.write(`${JSON.stringify({ execute, arguments: parameters })}\n`);
    const reply = await Promise.race([new Promise((resolve) => waiting.push(resolve)), exited]);
    if (!("return" in reply)) throw new Error(`QEMU failed at ${execute}: ${reply.error?.desc ?? complaints}`);
    return reply.return;
  }

  async function close() {
    child.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }

  async function setPassword(password) {
    for (const protocol of ["spice", "vnc"]) await command("set_password", { protocol, password });
  }

  try {
    await command("qmp_capabilities");
    const machine = { spiceTlsPort, vncPort: Number((await command("query-vnc")).service), setPassword };
    sim.screens.use(machine, desktop);
    return { ...machine, events, command, close };
  } catch (error) {
    await close();
    throw error;
  }
}
