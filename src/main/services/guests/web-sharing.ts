import { msg } from "../../../common/messages/message";
import type { BastionTarget, Desktop } from "../../../common/model";
import type { DesktopRef } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";

/** The public address at which the bastion serves a guest's web server. */
export interface WebShare {
  desktop: Desktop;
  enabled: boolean;
  /** The HTTPS address. The bastion passes TLS through, so the guest must serve it on `httpsPort`. */
  url: string;
  httpUrl: string;
  httpPort: number;
  httpsPort: number;
}

export interface ShareWebInput {
  desktop: DesktopRef;
  /** The settings to change. Without any, nothing is written. */
  change?: Partial<Pick<WebShare, "enabled" | "httpPort" | "httpsPort">>;
}

/** Reads or changes a desktop's web sharing, and returns it. */
export async function shareWeb(deps: GuestsDeps, input: ShareWebInput, ctx: OperationContext): Promise<WebShare> {
  const { targets } = deps;
  // A typo is not accepted, since it could publish another desktop.
  const desktop = await deps.finder.one(input.desktop, { accept: "substring" }, ctx);
  const target = await targets.read(desktop, ctx.signal);
  const {
    enabled = target.http.enabled,
    httpPort = target.http.httpPort,
    httpsPort = target.http.httpsPort,
  } = input.change ?? {};
  const isSaved = ({ http }: BastionTarget): boolean =>
    http.enabled === enabled && http.httpPort === httpPort && http.httpsPort === httpsPort;
  const changed = { ...target, http: { ...target.http, enabled, httpPort, httpsPort } };
  if (!isSaved(target)) {
    await targets.save(desktop.id, changed, isSaved, ctx.signal);
    ctx.prompter?.notify(msg(enabled ? "web-share-on-delay" : "web-share-off-delay"));
  }

  const [bastion, server] = await Promise.all([targets.address(), deps.api.userConfig(ctx.signal)]);
  // A target's default host name is its id, with a dot in place of the last hyphen.
  const host = target.domains[0] ?? `${target.id.replace(/-(?=[^-]*$)/, ".")}.${bastion.host}`;
  const { port } = new URL(targets.origin);
  const url = `https://${host}${port && `:${port}`}`;
  const httpUrl = `http://${host}${server.httpPort === 80 ? "" : `:${server.httpPort}`}`;
  return { desktop, enabled, url, httpUrl, httpPort, httpsPort };
}
