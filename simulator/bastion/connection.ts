import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import ssh2, { type AuthContext, type AuthenticationType, type Connection, type PublicKeyAuthContext } from "ssh2";
import { SshMessageStream, SshMessageType } from "../ssh-message-stream";
import type { Database } from "../state/database";
import type { Credentials } from "../state/types";
import type { KeyAuthorizer } from "./authorize";
import { type AuthorizedTarget, isUuid } from "./authorize";
import type { GuestServers } from "./guests";
import { Relay, reportGuestFailure } from "./relay";

interface BastionDeps {
  readonly world: Database;
  readonly settings: { tarpitMs: number; losesExitStatus: boolean };
  readonly guests: GuestServers;
  readonly authorizer: KeyAuthorizer;
  readonly refusals: string[];
}

const greeting = "\nYou are using IsardVDI.\n\n  (This bastion is simulated.)\n\n";
/** The limit on rejected keys, which is the default of Go's SSH library. An agent with many keys reaches it. */
const mostFailures = 6;
const protocolError = 2;
const lingerMs = 2000;

function isSigned({ key, blob, signature, hashAlgo }: PublicKeyAuthContext): boolean {
  const parsed = ssh2.utils.parseKey(key.data);
  return !(parsed instanceof Error) && !!blob && !!signature && parsed.verify(blob, signature, hashAlgo) === true;
}

/** One client, from its login to the end of its relay. */
export class BastionConnection {
  private readonly wire: SshMessageStream;
  private hasGreeted = false;
  private failures = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly bastion: BastionDeps,
    private readonly socket: Socket,
    connection: Connection,
  ) {
    this.wire = new SshMessageStream(connection);
    const end = (): void => {
      clearTimeout(this.timer);
      socket.destroy();
    };
    connection.on("error", end).on("end", end).on("close", end);
    connection.on("authentication", (attempt) => {
      if (!this.hasGreeted) this.wire.send(SshMessageType.banner, greeting, "");
      this.hasGreeted = true;
      const isStranger = attempt.method === "publickey" && !isUuid(attempt.username);
      if (isStranger) this.timer = setTimeout(() => this.authenticate(attempt), bastion.settings.tarpitMs);
      else this.authenticate(attempt);
    });
  }

  private authenticate(attempt: AuthContext): void {
    if (attempt.method === "publickey") {
      const verdict = this.bastion.authorizer.authorize(attempt.username, attempt.key.data);
      if (typeof verdict === "string") {
        this.bastion.refusals.push(verdict.trim());
        this.wire.send(SshMessageType.banner, verdict, "");
      } else if (!attempt.signature || isSigned(attempt)) {
        attempt.accept();
        if (attempt.signature) void this.relayTo(verdict);
        return;
      }
    }
    if (attempt.method !== "none" && ++this.failures >= mostFailures) {
      this.wire.send(SshMessageType.disconnect, protocolError, "too many authentication failures", "");
      this.socket.end();
    } else attempt.reject(["publickey"]);
  }

  private async relayTo({ desktop, target }: AuthorizedTarget): Promise<void> {
    const { guests, settings, world } = this.bastion;
    const early: Buffer[] = [];
    let deliver = (message: Buffer): void => void early.push(message);
    const startDelivering = (listener: typeof deliver): void => {
      deliver = listener;
      for (const message of early.splice(0)) listener(message);
    };
    this.wire.takeOver((message) => deliver(message));

    try {
      const stream = await guests.dial(desktop, target.ssh.port);
      if (this.socket.destroyed) return void stream.destroy();
      this.socket.once("close", () => stream.destroy());
      const login = { desktop: desktop.name, accepted: false };
      guests.logins.push(login);
      await logIn(stream, desktop.credentials, (guest) => {
        login.accepted = true;
        const relay = new Relay(this.wire, guest, { api: world.api, losesExitStatus: settings.losesExitStatus });
        guest.takeOver((message) => relay.fromGuest(message));
        startDelivering((message) => relay.fromClient(message));
        return () => relay.guestEnded();
      });
    } catch (error) {
      if (this.socket.destroyed) return;
      this.timer = setTimeout(() => this.socket.end(), lingerMs);
      startDelivering(reportGuestFailure(this.wire, (error as Error).message));
    }
  }
}

/**
 * Logs in by password alone, with any host key. `onReady` runs before the guest's next message is read, and returns
 * what to call when the guest is gone. Fails in the words of Go's SSH library.
 */
function logIn(
  sock: Duplex,
  credentials: Credentials,
  onReady: (guest: SshMessageStream) => () => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const client = new ssh2.Client();
    const tried: AuthenticationType[] = [];
    const fail = (why: string): void => {
      reject(new Error(`ssh: handshake failed: ${why}`));
      sock.destroy();
    };
    let onEnd = (): void => fail("EOF");
    const end = (): void => onEnd();
    client.on("error", end).on("end", end).on("close", end);
    client.once("ready", () => {
      onEnd = onReady(new SshMessageStream(client));
      resolve();
    });
    client.connect({
      sock,
      ...credentials,
      ident: "Go",
      readyTimeout: 0,
      algorithms: { compress: ["none"] },
      authHandler: (offered: AuthenticationType[] | null) => {
        const next = offered === null ? "none" : "password";
        if (tried.includes(next) || (offered && !offered.includes(next))) {
          fail(`ssh: unable to authenticate, attempted methods [${tried.join(" ")}], no supported methods remain`);
          return false;
        }
        tried.push(next);
        return next;
      },
    });
  });
}
