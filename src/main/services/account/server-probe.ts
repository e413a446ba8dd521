import { X509Certificate } from "node:crypto";
import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Generation, Named } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { detectGeneration } from "../../isardvdi/detect";
import { type Environment, userPath } from "../../system/environment";
import { readUserFile } from "../../system/files";
import type { Connector } from "../../system/network/connector";
import { decodeText } from "../../system/text";
import type { OperationContext } from "../operations/operation-context";
import type { Profile } from "./profiles";

/** A server that has answered, and is trusted: all that the ways in share. */
export interface ProbedServer {
  profile: Profile & { generation: Generation };
  connector: Connector;
  auth: AuthApi;
}

export type Connect = (profile: Profile) => Connector;

/** With `mayTrust`, the person is offered a certificate that nobody vouches for. */
export async function probeServer(
  profile: Profile,
  connect: Connect,
  ctx: OperationContext,
  mayTrust: boolean,
): Promise<ProbedServer> {
  const { signal, prompter } = ctx;
  const connector = connect(profile);
  try {
    const generation = await detectGeneration(connector, profile.origin, signal);
    return { profile: { ...profile, generation }, connector, auth: new AuthApi(connector, profile.origin, signal) };
  } catch (error) {
    connector.close();
    const isTrustable = isIsardError(error, "certificate-untrusted", "certificate-changed");
    if (!isTrustable || !mayTrust || !prompter?.canAsk) throw error;
    const { host = "", fingerprint = "" } = error.params;
    const details = [
      msg(profile.fingerprint ? "trust-changed" : "trust-unknown", { host }),
      msg("trust-fingerprint", { fingerprint }),
      msg("trust-advice"),
    ];
    if (!(await prompter.confirm(msg("trust-question"), { default: false, details, destructive: true }))) throw error;
    return probeServer({ ...profile, fingerprint: String(fingerprint) }, connect, ctx, false);
  }
}

/** By id, by name, or by its name in the login page's address, which also finds a hidden one. */
export async function findCategory({ auth, profile }: ProbedServer, listed: Named[], wanted: string): Promise<Named> {
  const found =
    listed.find(({ id }) => id === wanted) ??
    listed.find(({ name }) => foldName(name) === foldName(wanted)) ??
    (await auth.categoryAt(profile.generation, wanted));
  if (found) return found;
  // No route finds a hidden category by its id, so an id is taken on trust.
  if (/^(default|[\da-f]{8}-[\da-f-]{27})$/.test(wanted)) return { id: wanted, name: wanted };
  throw new IsardError("category-unknown", { name: wanted, categories: nameSome(listed) });
}

export async function askCategory(categories: Named[], { prompter }: OperationContext): Promise<Named> {
  const [first, second] = categories;
  if (first && !second) return first;
  if (!first || !prompter?.canAsk) throw new IsardError("category-needed", { categories: nameSome(categories) });
  return prompter.choose(
    msg("ask-category"),
    categories.map((category) => ({ value: category, label: category.name })),
  );
}

function nameSome(categories: Named[]): string {
  const names = categories.slice(0, 12).map(({ name }) => name);
  return [...names, ...(categories.length > names.length ? ["…"] : [])].join(", ") || "-";
}

/** The certificates in a PEM or DER file, as PEM. Anything else in it, such as a private key, is left out. */
export async function readCaFile(environment: Environment, typedPath: string): Promise<string> {
  const path = userPath(environment, typedPath);
  const bytes = await readUserFile(path, 2_000_000);
  // A pasted certificate is often indented.
  const text = decodeText(bytes).replace(/^\s+|[^\S\n]+$/gm, "");
  const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
  try {
    return (blocks ?? [bytes]).map((block) => new X509Certificate(block).toString()).join("");
  } catch {
    throw new IsardError("ca-file-invalid", { path });
  }
}

/** As Node writes it, from any usual spelling: OpenSSL's, a browser's, or bare hex. */
export function parseFingerprint(typed: string): string {
  const hex = typed.replace(/^.*=|^sha-?256:|[\s:]/gi, "").toUpperCase();
  if (!/^[\dA-F]{64}$/.test(hex)) throw new IsardError("fingerprint-invalid");
  return hex.replace(/(..)(?=.)/g, "$1:");
}
