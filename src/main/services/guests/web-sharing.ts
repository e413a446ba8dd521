import type { BastionTarget, Desktop } from "../../../common/model";
import type { Work } from "../operations/operation-context";
import type { Targets } from "./ssh/bastion/targets";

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
export class Shares {
  constructor(private readonly targets: Targets) {}

  async read(desktop: Desktop, { signal }: Work = {}): Promise<Share> {
    return this.describe(await this.targets.read(desktop, signal));
  }

  async change(desktop: Desktop, change: ShareChange, { signal }: Work = {}): Promise<Share> {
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
