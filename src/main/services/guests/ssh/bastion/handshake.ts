import type { Duplex } from "node:stream";
import type { AnyAuthMethod, Client } from "ssh2";
import { IsardError, reasonOf } from "../../../../../common/errors";
import type { Destination } from "../../../../system/network/hosts";
import { keyLine, type PublicKey, publicKeyOf } from "../keys/key-format";
import { type Signer, singleKeyAgent } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import { ssh2 } from "../ssh2";
import { refusalError } from "./failures";

export interface HandshakeOptions {
  socket: Duplex;
  address: Destination;
  targetId: string;
  desktopName: string;
  knownHosts: KnownHosts;
  signal?: AbortSignal;
}

/** Timeout of the bastion's first reply. With the bastion off, the server's proxy accepts and never answers. */
const FIRST_REPLY_TIMEOUT_MS = 15_000;
const KEEPALIVE_MS = 20_000;

export function signIn(options: HandshakeOptions, signer: Signer): Promise<Client> {
  const { socket, address, targetId, desktopName: name, knownHosts, signal } = options;
  const client = new ssh2.Client();
  const banners: string[] = [];
  let answered = false;

  return new Promise<Client>((resolve, reject) => {
    const silent = (): IsardError => new IsardError("ssh-bastion-silent", { ...address });
    const timer = setTimeout(() => fail(silent()), FIRST_REPLY_TIMEOUT_MS);
    const abort = (): void => fail(signal?.reason);
    const cleanUp = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown): void => {
      cleanUp();
      socket.destroy();
      reject(error);
    };
    const onClose = (error?: Error & { level?: string }): void => {
      if (error?.level === "client-authentication") fail(refusalError(banners, name));
      else if (error?.level === "agent") fail(new IsardError("ssh-agent-refused"));
      else if (answered) fail(new IsardError("ssh-connection-lost", { name }));
      else if (error?.level === "handshake") fail(new IsardError("ssh-refused", { name, reason: reasonOf(error) }));
      else fail(silent());
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort, { once: true });

    client.on("banner", (text) => banners.push(text));
    client.on("error", onClose).on("close", onClose);
    client.once("ready", () => {
      cleanUp();
      resolve(client);
    });
    client.connect({
      sock: socket,
      username: targetId,
      authHandler: [{ ...signer, username: targetId } as AnyAuthMethod],
      // This timeout is long, since an agent may be waiting for the user.
      readyTimeout: 120_000,
      keepaliveInterval: KEEPALIVE_MS,
      hostVerifier: (blob: Buffer, callback: (trusted: boolean) => void): void => {
        answered = true;
        clearTimeout(timer);
        const offered = publicKeyOf(blob);
        if (offered) knownHosts.verify(address, offered).then(() => callback(true), fail);
        else callback(false);
      },
    });
    client.setNoDelay(true);
  });
}

/** Asks whether the bastion accepts `key`, which needs no private key. The bastion makes all its checks for this. */
export function offerKey(options: HandshakeOptions, key: PublicKey): Promise<void> {
  return new Promise((resolve, reject) => {
    const accepted = (): void => {
      resolve();
      options.socket.destroy();
    };
    signIn(options, singleKeyAgent(keyLine(key), accepted)).catch(reject);
  });
}

/** Whether ssh2 can read this type of key. Only OpenSSH reads some, such as hardware keys. */
export function canOffer(key: PublicKey): boolean {
  return !(ssh2.utils.parseKey(keyLine(key)) instanceof Error);
}
