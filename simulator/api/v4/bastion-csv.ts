import { stringify } from "csv-stringify/sync";
import type { Database } from "../../state/database";
import { desktopsIn } from "../../state/deployments";
import { existingTarget } from "../../state/targets";
import type { Deployment } from "../../state/types";

const COLUMNS = [
  ...["username", "email", "desktop_name", "status", "target_id", "ssh_enabled", "ssh_command"],
  ...["http_enabled", "http_url", "https_url", "custom_domain"],
];

/** The CSV of how to reach each desktop of a deployment through the bastion. It creates no target and no link. */
export function bastionCsv(store: Database, deployment: Deployment): string {
  const { host, httpsPort, sshPort } = store.endpoints;
  const domain = store.settings.bastion.domain ?? host;
  const python = (value?: boolean): string => (value ? "True" : "False");
  const rows = desktopsIn(store, deployment).map((desktop) => {
    const { username, email } = store.users.require(desktop.userId);
    const { id = "", ssh, http, domains: [custom] = [] } = existingTarget(store, desktop.id) ?? {};
    const webHost = custom ?? `${id.replace(/-(?=[^-]*$)/, ".")}.${domain}`;
    const sshCommand = ssh?.enabled ? `ssh ${id}@${custom ?? domain} -p ${sshPort}` : "";
    const urls = http?.enabled ? [`http://${webHost}`, `https://${webHost}:${httpsPort}`] : ["", ""];
    const access = [python(ssh?.enabled), sshCommand, python(http?.enabled), ...urls, custom ?? ""];
    return [username, email, desktop.name, desktop.state, id, ...access];
  });
  return stringify([COLUMNS, ...rows]);
}
