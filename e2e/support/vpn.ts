import { once } from "node:events";
import { createServer } from "node:net";
import { splice } from "../../simulator/front-proxy/splice";
import { vpnPeerOf } from "../../simulator/state/vpn";

/**
 * Turns the bastion off, and lets loopback stand for the teacher's VPN: the tunnel and the guest are both 127.0.0.1.
 * `env` names the guest's SSH port. `vpn.desktop` is the desktop that has the address. The caller closes it.
 */
export async function startVpn({ world, bastion }, desktop) {
  const sockets = new Set();
  const server = createServer((socket) => {
    vpn.connections++;
    sockets.add(socket.on("error", () => {}));
    bastion.guests.dial(world.desktop(vpn.desktop), 22).then(
      (guest) => splice(socket, guest),
      () => socket.destroy(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const teacher = world.user(world.teacher.id);
  world.users.update(teacher.id, { vpn: { ...vpnPeerOf(world, teacher), address: "127.0.0.1" } });
  world.settings.bastion.enabled = false;
  world.settings.vpn.guestNetworks = "127.0.0.0/24";
  world.hypervisor.addressOf = () => "127.0.0.1";
  for (const { id } of world.desktops.filter(({ ip }) => ip)) world.desktops.update(id, { ip: "127.0.0.1" });
  const vpn = {
    desktop,
    connections: 0,
    env: { ISARD_VPN_SSH_PORT: String(server.address().port) },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return vpn;
}
