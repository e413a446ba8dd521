import type { Socket } from "node:net";
import { IsardError } from "../../../common/errors";
import { authority, type Destination, displayHost } from "./hosts";
import type { ProxyServer } from "./proxies";

const LONGEST_HEAD = 32_768;

/** Opens a CONNECT tunnel to `destination` on a socket to a proxy. Data after its answer stays in the socket. */
export async function openTunnel(socket: Socket, proxy: ProxyServer, destination: Destination): Promise<void> {
  const target = authority(destination);
  const lines = [`CONNECT ${target} HTTP/1.1`, `Host: ${target}`];
  if (proxy.credentials) {
    const { username, password } = proxy.credentials;
    lines.push(`Proxy-Authorization: Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`);
  }
  socket.write(`${lines.join("\r\n")}\r\n\r\n`);

  const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(await readHead(socket))?.[1]);
  if (status >= 200 && status < 300) return;
  socket.destroy();
  const params = { proxy: authority(proxy), host: displayHost(destination), status };
  if (Number.isNaN(status)) throw new IsardError("proxy-unreachable", { proxy: params.proxy, reason: "EPROTO" });
  // tinyproxy answers a wrong password with 401.
  if (status === 407 || status === 401) throw new IsardError("proxy-needs-password", params);
  throw new IsardError(status >= 500 ? "proxy-cannot-reach" : "proxy-refused", params);
}

/** Reads the head of the proxy's answer. It is empty if the proxy hangs up or never ends its headers. */
function readHead(socket: Socket): Promise<string> {
  return new Promise((resolve) => {
    let received = Buffer.alloc(0);
    const finish = (head: string): void => {
      socket.off("readable", read).off("close", giveUp);
      resolve(head);
    };
    const giveUp = (): void => finish("");
    const read = (): void => {
      for (let chunk: Buffer | null = socket.read(); chunk; chunk = socket.read()) {
        received = Buffer.concat([received, chunk]);
        const end = received.indexOf("\r\n\r\n");
        if (end < 0 && received.length <= LONGEST_HEAD) continue;
        finish(received.toString("latin1", 0, end));
        // An SSH server speaks first, and its greeting may share a packet with the proxy's answer.
        if (end >= 0 && end + 4 < received.length) socket.unshift(received.subarray(end + 4));
        return;
      }
    };
    socket.on("readable", read).once("close", giveUp);
  });
}
