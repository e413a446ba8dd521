import type { BastionTarget, Desktop } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";
import type { BastionTargets } from "./ssh/bastion/targets";

export interface Share {
  enabled: boolean;
  /** The bastion passes TLS through, so the guest must serve it on `httpsPort`. */
  url: string;
  httpUrl: string;
  httpPort: number;
  httpsPort: number;
}

export type ShareChange = Pick<Share, "enabled"> & Partial<Pick<Share, "httpPort" | "httpsPort">>;

/** A guest's web project at a public address of the bastion. */
export class WebSharing {
  constructor(private readonly targets: BastionTargets) {}

  async read(desktop: Desktop, { signal }: OperationContext = {}): Promise<Share> {
    return this.describe(await this.targets.read(desktop, signal));
  }

  async change(desktop: Desktop, change: ShareChange, { signal }: OperationContext = {}): Promise<Share> {
    const target = await this.targets.read(desktop, signal);
    const { enabled, httpPort = target.http.httpPort, httpsPort = target.http.httpsPort } = change;
    const isSaved = ({ http }: BastionTarget): boolean =>
      http.enabled === enabled && http.httpPort === httpPort && http.httpsPort === httpsPort;
    const changed = { ...target, http: { ...target.http, enabled, httpPort, httpsPort } };
    if (!isSaved(target)) await this.targets.save(desktop.id, changed, isSaved, signal);
    return this.describe(changed);
  }

  private async describe({ id, domains, http }: BastionTarget): Promise<Share> {
    const bastion = await this.targets.address();
    // The bastion's names have a dot in place of the id's last hyphen.
    const host = domains[0] ?? `${id.replace(/-(?=[^-]*$)/, ".")}.${bastion.host}`;
    const { port } = new URL(this.targets.origin);
    const { enabled, httpPort, httpsPort } = http;
    return { enabled, url: `https://${host}${port && `:${port}`}`, httpUrl: `http://${host}`, httpPort, httpsPort };
  }
}
