import type { BaseAgent, ParsedKey } from "ssh2";
import { IsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Environment } from "../../../../system/environment";
import type { Prompter } from "../../../operations/prompter";
import { ssh2 } from "../ssh2";
import type { SshIdentity } from "./identities";
import { cipherOf, isEncrypted } from "./key-format";
import { parsePrivateKey } from "./private-key";

/** A private key or an agent, which signs the login to the bastion. */
export type Signer = { type: "publickey"; key: ParsedKey } | { type: "agent"; agent: BaseAgent };

const PASSPHRASE_ATTEMPTS = 3;
const AGENT_TIMEOUT_MS = 5000;
const WINDOWS_AGENT = "\\\\.\\pipe\\openssh-ssh-agent";

/** Unlocks private keys and keeps them in memory, so that many connections ask for the passphrase once. */
export class Keyring {
  private readonly unlocked = new Map<string, Promise<Signer>>();
  /** The last key file that was parsed, since every connection to a class uses the same. */
  private parsed: { text?: string; key?: ParsedKey } = {};

  constructor(private readonly environment: Environment) {}

  async signer(identity: SshIdentity, prompter: Prompter | undefined): Promise<Signer> {
    const ready = await this.signerWithoutPassphrase(identity);
    if (ready) return ready;
    const { base64 } = identity.publicKey;
    const unlocking = this.unlocked.get(base64) ?? unlock(identity, prompter);
    this.unlocked.set(base64, unlocking);
    unlocking.catch(() => this.unlocked.delete(base64));
    return unlocking;
  }

  /** Returns a signer that needs no passphrase, if there is one: an unencrypted key file, or the agent. */
  async signerWithoutPassphrase({ privateKey, publicKey }: SshIdentity): Promise<Signer | undefined> {
    if (privateKey !== this.parsed.text) {
      this.parsed = { text: privateKey, key: privateKey === undefined ? undefined : parsePrivateKey(privateKey) };
    }
    const { key } = this.parsed;
    if (key) return { type: "publickey", key };

    const address =
      this.environment.env.SSH_AUTH_SOCK || (this.environment.platform === "win32" ? WINDOWS_AGENT : undefined);
    if (!address) return undefined;
    const agent = ssh2.createAgent(address);
    const held = (await keysOf(agent)).find((each) => each.getPublicSSH().toString("base64") === publicKey.base64);
    return held && singleKeyAgent(held, agent.sign.bind(agent));
  }
}

/** Makes an agent that offers one key only, since the bastion answers every other key with a failure banner. */
export function singleKeyAgent(key: ParsedKey | string, sign: BaseAgent["sign"]): Signer {
  const only: Pick<BaseAgent, "getIdentities" | "sign"> = { getIdentities: (done) => done(null, [key]), sign };
  return { type: "agent", agent: Object.assign(Object.create(ssh2.BaseAgent.prototype), only) };
}

/** Lists an agent's keys. The list is empty when the agent is not running or does not answer. */
function keysOf(agent: BaseAgent): Promise<ParsedKey[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, AGENT_TIMEOUT_MS, []);
    agent.getIdentities((_error, keys) => {
      clearTimeout(timer);
      resolve((keys ?? []) as ParsedKey[]);
    });
  });
}

async function unlock({ path, privateKey }: SshIdentity, prompter: Prompter | undefined): Promise<Signer> {
  if (privateKey === undefined) throw new IsardError("ssh-key-not-in-agent", { path });
  if (!isEncrypted(privateKey)) throw new IsardError("ssh-key-unreadable", { path });
  // ssh2 cannot decrypt ChaCha20, and would report the right passphrase as wrong.
  const cipher = cipherOf(privateKey);
  if (cipher && !cipher.startsWith("aes")) throw new IsardError("ssh-key-cipher", { path, cipher });
  if (!prompter?.canAsk) throw new IsardError("ssh-key-locked", { path });
  for (let attempt = 0; attempt < PASSPHRASE_ATTEMPTS; attempt++) {
    const passphrase = await prompter.secret(msg(attempt ? "ssh-passphrase-again" : "ssh-passphrase", { path }));
    const key = parsePrivateKey(privateKey, passphrase);
    if (key) return { type: "publickey", key };
  }
  throw new IsardError("ssh-passphrase-wrong", { path });
}
