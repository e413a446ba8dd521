import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { Listeners } from "../../simulator/front-proxy/listeners";
import { splice } from "../../simulator/front-proxy/splice";
import type { Simulator } from "../../simulator/index";

/** The external bastion program for this generation, if one is set. The simulator's faults do not affect it. */
export const externalBastion = (api: string) => process.env[`ISARD_TEST_BASTION_${api.toUpperCase()}`];

/**
 * Puts another bastion program in the place of the simulator's, and returns the function that stops it.
 * The program gets a loopback port as its argument, where `GET /targets/ID` and `GET /desktops/ID` give the rows as
 * the server stores them. It prints the loopback port that it listens on, and ends when its stdin does.
 */
export async function useExternalBastion(sim: Simulator, program: string) {
  const { world, bastion } = sim;
  const listeners = new Listeners();

  /** The guest gets a loopback port, since its own address exists only in the simulator. */
  async function targetRow(id) {
    const target = world.targets.get(id);
    if (!target) return undefined;
    const port = await listeners.open(0, async (socket) => {
      try {
        splice(socket, await bastion.guests.dial(world.desktop(target.desktop_id), target.ssh.port));
      } catch {
        socket.destroy();
      }
    });
    return { ...target, ssh: { ...target.ssh, port } };
  }

  function desktopRow(id) {
    const desktop = world.desktops.get(id);
    if (!desktop) return undefined;
    const { state: status, credentials, ip } = desktop;
    return { id, status, guest_properties: { credentials }, viewer: { guest_ip: ip && "127.0.0.1" } };
  }

  const rows = createServer(async (request, response) => {
    const [, table, id] = request.url.split("/");
    const row = table === "targets" ? await targetRow(id) : desktopRow(id);
    response.writeHead(row ? 200 : 404).end(JSON.stringify(row));
  });
  const rowsPort = await listeners.open(0, (socket) => rows.emit("connection", socket));
  const child = spawn(program, [String(rowsPort)], { stdio: ["pipe", "pipe", "ignore"] });
  await once(child, "spawn");
  bastion.handOverTo(Number(await once(child.stdout, "data")));

  return async () => {
    child.stdin.end();
    await listeners.close();
  };
}
