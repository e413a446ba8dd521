import type { Duplex } from "node:stream";
import type { AnyAuthMethod, Client } from "ssh2";
import { IsardError, reasonOf } from "../../../../../common/errors";
import type { Destination } from "../../../../system/network/hosts";
import { keyLine, type PublicKey, publicKeyOf } from "../keys/key-format";
import { offering, type Signer } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import { refusalError } from "./failures";
import { ssh2 } from "./ssh2";

export interface Handshake {
  socket: Duplex;
  address: Destination;
  targetId: string;
  desktopName: string;
  knownHosts: KnownHosts;
  signal?: AbortSignal;
}

/** With the bastion off, the server's front proxy takes the connection and never answers. */
const SILENCE_MS = 15_000;
const KEEPALIVE_MS = 20_000;
/** Past this, holding writes back would only keep the other side waiting. */
const GATHERED_BYTES = 100_000;

export function signIn(handshake: Handshake, signer: Signer): Promise<Client> {
  const { socket, address, targetId, desktopName: name, knownHosts, signal } = handshake;
  const client = new ssh2.Client();
  const banners: string[] = [];
  let answered = false;

  return new Promise<Client>((resolve, reject) => {
    const silent = (): IsardError => new IsardError("ssh-bastion-silent", { ...address });
    const timer = setTimeout(() => fail(silent()), SILENCE_MS);
    const abort = (): void => fail(signal?.reason);
    const settle = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown): void => {
      settle();
      socket.destroy();
      reject(error);
    };
    const broken = (error?: Error & { level?: string }): void => {
      if (error?.level === "client-authentication") fail(refusalError(banners, name));
      else if (error?.level === "agent") fail(new IsardError("ssh-agent-refused"));
      else if (answered) fail(new IsardError("ssh-connection-lost", { name }));
      else if (error?.level === "handshake") fail(new IsardError("ssh-refused", { name, reason: reasonOf(error) }));
      else fail(silent());
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort, { once: true });

    client.on("banner", (text) => banners.push(text));
    client.on("error", broken).on("close", broken);
    client.once("ready", () => {
      settle();
      resolve(client);
    });
    client.connect({
      sock: gatheringWrites(socket),
      username: targetId,
      authHandler: [{ ...signer, username: targetId } as AnyAuthMethod],
      // An agent may be waiting for a person; the keepalive takes over after it.
      readyTimeout: 120_000,
      keepaliveInterval: KEEPALIVE_MS,
      hostVerifier: (blob: Buffer, verdict: (trusted: boolean) => void): void => {
        answered = true;
        clearTimeout(timer);
        const offered = publicKeyOf(blob);
        if (offered) knownHosts.verify(address, offered).then(() => verdict(true), fail);
        else verdict(false);
      },
    });
    client.setNoDelay(true);
  });
}

/** ssh2 writes a packet's length, body and tag apart, and each would be a TCP segment of its own. */
function gatheringWrites(socket: Duplex): Duplex {
  const write = socket.write.bind(socket);
  return Object.assign(socket, {
    write(...args: Parameters<typeof write>): boolean {
      if (socket.writableLength > GATHERED_BYTES) socket.uncork();
      if (socket.writableCorked === 0) {
        socket.cork();
        process.nextTick(() => socket.uncork());
      }
      return write(...args);
    },
  });
}

/** Asks whether the bastion would take `key`, without its private half. The bastion makes all its checks for that. */
export function offerKey(handshake: Handshake, key: PublicKey): Promise<void> {
  return new Promise((resolve, reject) => {
    const accepted = (): void => {
      resolve();
      handshake.socket.destroy();
    };
    signIn(handshake, offering(keyLine(key), accepted)).catch(reject);
  });
}

/** False for the kinds that only OpenSSH knows, such as hardware keys. */
export function canOffer(key: PublicKey): boolean {
  return !(ssh2.utils.parseKey(keyLine(key)) instanceof Error);
}
