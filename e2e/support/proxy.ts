import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { programPath } from "./programs";

/** Finds a free port, for a program that cannot listen on port 0 and report the result. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function untilListening(port, child) {
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (isUp) return;
    await sleep(25);
  }
  throw new Error(`${child.spawnfile} ended with code ${child.exitCode}`);
}

/** A real tinyproxy that reaches only this computer. `tunnels()` lists the `host:port` of each CONNECT that it was sent. */
export async function startTinyproxy(settings = []) {
  const folder = mkdtempSync(join(tmpdir(), "isard-proxy-"));
  const port = await freePort();
  writeFileSync(join(folder, "allowed"), "^127\\.0\\.0\\.1$\n^localhost$\n");
  const filter = [`Filter "${join(folder, "allowed")}"`, "FilterDefaultDeny Yes"];
  const lines = [`Port ${port}`, "Listen 127.0.0.1", "Timeout 120", "LogLevel Connect", ...filter, ...settings, ""];
  writeFileSync(join(folder, "tinyproxy.conf"), lines.join("\n"));
  const child = spawn(programPath("tinyproxy"), ["-d", "-c", join(folder, "tinyproxy.conf")]);
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      log += chunk;
    });
  }
  await untilListening(port, child);
  return {
    address: `127.0.0.1:${port}`,
    tunnels: () => [...log.matchAll(/: CONNECT (\S+) HTTP/g)].map(([, target]) => target),
    stop() {
      child.kill("SIGKILL");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
