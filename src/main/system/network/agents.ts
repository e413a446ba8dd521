import { Agent, type ClientRequestArgs } from "node:http";
import type { Socket } from "node:net";
import { IsardError } from "../../../common/errors";
import type { Dialer } from "./dialer";
import { type Destination, isSecure } from "./hosts";

const IDLE_MS = 20_000;

/** HTTP agents whose sockets come from the dialer. The dialer does the TLS, so a plain agent serves https too. */
export class Agents {
  private readonly agents = new Map<string, Agent>();
  private readonly dialling = new Set<AbortController>();

  constructor(private readonly dialer: Dialer) {}

  for(url: URL, keepAlive: boolean): Agent {
    const secure = isSecure(url);
    const key = `${secure} ${keepAlive}`;
    const agent = this.agents.get(key) ?? this.create(secure, keepAlive);
    this.agents.set(key, agent);
    return agent;
  }

  close(): void {
    for (const controller of this.dialling) controller.abort(new IsardError("cancelled"));
    for (const agent of this.agents.values()) {
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
    }
  }

  private create(secure: boolean, keepAlive: boolean): Agent {
    return Object.assign(new Agent({ keepAlive, timeout: keepAlive ? IDLE_MS : undefined }), {
      protocol: secure ? "https:" : "http:",
      defaultPort: secure ? 443 : 80,
      createConnection: ({ host, port }: ClientRequestArgs, done: (error: unknown, socket?: Socket) => void) => {
        this.dial({ host: host ?? "", port: Number(port) }, secure).then((socket) => done(null, socket), done);
      },
    });
  }

  private async dial(destination: Destination, secure: boolean): Promise<Socket> {
    const controller = new AbortController();
    this.dialling.add(controller);
    try {
      const { signal } = controller;
      return await (secure ? this.dialer.tls(destination, signal) : this.dialer.tcp(destination, "http", signal));
    } finally {
      this.dialling.delete(controller);
    }
  }
}
