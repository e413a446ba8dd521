import { isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Generation } from "../../../common/model";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { detectGeneration } from "../../isardvdi/detect";
import type { Connector } from "../../system/network/connector";
import type { OperationContext } from "../operations/operation-context";
import type { Profile } from "./profiles";

/** A server that has answered over a trusted connection. Every sign-in method starts from one. */
export interface ProbedServer {
  profile: Profile & { generation: Generation };
  connector: Connector;
  auth: AuthApi;
}

export type Connect = (profile: Profile) => Connector;

/**
 * Connects to a server and detects its generation. With `mayTrust`, the user is asked whether to trust an unverified
 * certificate.
 */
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
