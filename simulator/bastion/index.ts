import { connect, type Socket } from "node:net";
import ssh2, { type ServerConfig } from "ssh2";
import { splice } from "../front-proxy/splice";
import { newRsaKeys, type RsaKeys, sharedRsaKeys } from "../rsa-keys";
import type { SimulatorState } from "../state/index";
import { KeyAuthorizer } from "./authorize";
import { BastionConnection } from "./connection";
import { GuestServers } from "./guests";
import { BastionRowCache } from "./row-cache";

export interface BastionSettings {
  /** How long a target and a desktop are served from the cache. */
  cacheMs: number;
  /** The delay before a user name that is not a UUID is rejected. */
  tarpitMs: number;
  /** 16 loses the exit status when it comes too long after the guest's EOF. True loses it every time. */
  losesExitStatus: boolean;
  databaseDown: boolean;
}

const never = 2 ** 31 - 1;

/** The SSH bastion. It behaves as the generation that is being simulated. */
export class Bastion {
  readonly settings: BastionSettings;
  readonly guests: GuestServers;
  readonly rows: BastionRowCache;
  readonly authorizer: KeyAuthorizer;
  /** The banner of each key that was refused. */
  readonly refusals: string[] = [];
  connections = 0;
  private hostKeys?: Promise<RsaKeys>;
  private outsidePort?: number;

  constructor(
    readonly world: SimulatorState,
    settings: Partial<BastionSettings> = {},
  ) {
    this.settings = { cacheMs: 10_000, tarpitMs: 10_000, losesExitStatus: false, databaseDown: false, ...settings };
    this.guests = new GuestServers(world);
    this.rows = new BastionRowCache(world, this.settings);
    this.authorizer = new KeyAuthorizer(this.rows, this.settings);
  }

  /** From now on the bastion presents another key, as after a reinstallation. */
  replaceHostKey(): void {
    this.hostKeys = newRsaKeys();
  }

  /** Forwards SSH connections to another bastion, on a loopback port. */
  handOverTo(port: number): void {
    this.outsidePort = port;
  }

  async accept(socket: Socket): Promise<void> {
    this.connections++;
    if (this.outsidePort) return splice(socket, connect({ host: "127.0.0.1", port: this.outsidePort, noDelay: true }));
    const { privateKey } = await (this.hostKeys ?? sharedRsaKeys());
    const config: ServerConfig = {
      hostKeys: [privateKey],
      ident: "Go",
      keepaliveInterval: never,
      // The real one also offers ChaCha20, which is slow in ssh2 and absent from Electron.
      algorithms: {
        cipher: ["aes128-gcm@openssh.com", "aes256-gcm@openssh.com", "aes128-ctr", "aes256-ctr"],
        compress: ["none"],
      },
    };
    if (socket.destroyed) return;
    new ssh2.Server(config, (connection) => new BastionConnection(this, socket, connection)).injectSocket(socket);
  }
}
