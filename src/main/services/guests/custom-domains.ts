import { domainToASCII } from "node:url";
import { IsardError, isIsardError } from "../../../common/errors";
import { MAX_CUSTOM_DOMAINS } from "../../../common/limits";
import type { Desktop } from "../../../common/model";
import type { DesktopRef } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { GuestsDeps } from "./deps";

const HOST_NAME = /^(?=.{1,253}$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z][a-z\d-]+$/;

/** The user's own domain names at which the bastion serves a guest's web server. */
export interface CustomDomains {
  desktop: Desktop;
  domains: string[];
  /** The name that each domain's CNAME record must point to. */
  cname: string;
  /** Whether the administrator lets this user set any. */
  allowed: boolean;
  /** Whether web sharing is on. A domain leads nowhere without it. */
  shared: boolean;
}

interface CustomDomainsInput {
  desktop: DesktopRef;
  add?: string[];
  remove?: string[];
}

/** Reads or changes a desktop's custom domains, and returns them. */
export async function customDomains(
  { api, finder, targets }: GuestsDeps,
  input: CustomDomainsInput,
  ctx: OperationContext,
): Promise<CustomDomains> {
  const { signal } = ctx;
  const add = (input.add ?? []).map(toHostName);
  const desktop = await finder.one(input.desktop, { accept: "substring" }, ctx);
  const [bastion, target, config] = await Promise.all([
    targets.address(),
    targets.read(desktop, signal),
    api.userConfig(signal),
  ]);
  const remove = (input.remove ?? []).map((typed) => (target.domains.includes(typed) ? typed : toHostName(typed)));
  const missing = remove.find((domain) => !target.domains.includes(domain));
  if (missing) throw new IsardError("domain-not-set", { name: desktop.name, domain: missing });
  const domains = [...new Set([...target.domains, ...add])].filter((domain) => !remove.includes(domain));
  const cname = `${target.id}.${bastion.host}`;
  const isSaved = (stored: string[]): boolean => stored.join() === domains.join();
  if (!isSaved(target.domains)) {
    if (!config.maySetBastionDomains) throw new IsardError("domains-not-allowed");
    if (domains.length > MAX_CUSTOM_DOMAINS) throw new IsardError("domains-too-many", { max: MAX_CUSTOM_DOMAINS });
    await changeOnce(
      () => api.saveBastionDomains(desktop.id, domains, signal),
      async () => isSaved((await targets.read(desktop, signal)).domains),
      signal,
    ).catch((error: unknown) => {
      // The route's only 428 is a failed check of a CNAME record.
      if (!isIsardError(error, "wrong-state")) throw error;
      throw new IsardError("domain-dns-wrong", { detail: String(error.params.detail), cname });
    });
  }
  return { desktop, domains, cname, allowed: config.maySetBastionDomains, shared: target.http.enabled };
}

/** The host name in what was typed, which may be an address copied from a browser. The server stores any text. */
function toHostName(typed: string): string {
  const bare = typed
    .trim()
    .replace(/^https?:\/\//i, "")
    .replace(/\.?\/?$/, "");
  const domain = /[/?#\\]/.test(bare) ? "" : domainToASCII(bare);
  if (!HOST_NAME.test(domain)) throw new IsardError("domain-invalid", { typed });
  return domain;
}
