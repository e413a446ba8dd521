import type { Duplex } from "node:stream";
import type { AnyAuthMethod, AuthHandlerMiddleware, Client } from "ssh2";
import { IsardError, reasonOf } from "../../../../../common/errors";
import type { GuestCredentials } from "../../../../../common/model";
import { type PublicKey, publicKeyOf } from "../keys/key-format";
import { ssh2 } from "../ssh2";

interface PasswordLogin {
  socket: Duplex;
  /** The desktop's name, for messages. */
  name: string;
  credentials: GuestCredentials;
  /** Throws unless the guest's host key is trusted. The password is sent only after it has returned. */
  verifyHostKey(offered: PublicKey): Promise<void>;
  signal?: AbortSignal;
}

const LOGIN_SECONDS = 30;
const KEEPALIVE_MS = 20_000;

/** Signs in to a guest's SSH server with a password. It tries the password once, since a guest may lock the account. */
export function logInWithPassword({
  socket,
  name,
  credentials,
  verifyHostKey,
  signal,
}: PasswordLogin): Promise<Client> {
  const { username, password } = credentials;
  const client = new ssh2.Client();
  let hasSentPassword = false;

  // The method `none` comes first, since its refusal lists the methods that the guest takes.
  const authHandler: AuthHandlerMiddleware = (methods) => {
    if (!methods) return { type: "none", username } satisfies AnyAuthMethod;
    if (hasSentPassword || !methods.includes("password")) return false;
    hasSentPassword = true;
    return { type: "password", username, password } satisfies AnyAuthMethod;
  };

  const explain = (error?: Error & { level?: string }): IsardError => {
    if (error?.level === "client-authentication") {
      return new IsardError(hasSentPassword ? "ssh-password-refused" : "ssh-password-login-off", { name });
    }
    if (error?.level === "client-timeout") return new IsardError("ssh-guest-silent", { name, seconds: LOGIN_SECONDS });
    if (error?.level === "handshake") return new IsardError("vpn-ssh-failed", { name, reason: reasonOf(error) });
    // An sshd that is restarting hangs up before any password is tried, and may be tried again.
    return new IsardError(hasSentPassword ? "ssh-connection-lost" : "ssh-guest-not-listening", { name });
  };

  return new Promise((resolve, reject) => {
    const abort = (): void => fail(signal?.reason);
    const fail = (error: unknown): void => {
      signal?.removeEventListener("abort", abort);
      socket.destroy();
      reject(error);
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort, { once: true });
    client.on("error", (error) => fail(explain(error))).on("close", () => fail(explain()));
    client.on("change password", () => fail(new IsardError("ssh-password-refused", { name })));
    client.once("ready", () => {
      signal?.removeEventListener("abort", abort);
      resolve(client);
    });
    client.connect({
      sock: socket,
      username,
      authHandler,
      readyTimeout: LOGIN_SECONDS * 1000,
      keepaliveInterval: KEEPALIVE_MS,
      hostVerifier: (blob: Buffer, callback: (trusted: boolean) => void): void => {
        const offered = publicKeyOf(blob);
        if (offered) verifyHostKey(offered).then(() => callback(true), fail);
        else callback(false);
      },
    });
  });
}
