import { IsardError } from "../../../../../common/errors";
import { localCommand } from "../quoting";

export type SshSetting = readonly [keyword: string, value: string];

/** The settings that OpenSSH needs for the bastion, on its command line or in a configuration file. */
export function bastionSettings(platform: NodeJS.Platform, knownHostsPath: string): SshSetting[] {
  return [
    ["IdentitiesOnly", "yes"],
    ["UserKnownHostsFile", pathValue(platform, knownHostsPath)],
    ["StrictHostKeyChecking", "accept-new"],
    // The built-in client reads the same file, and cannot read hashed names.
    ["HashKnownHosts", "no"],
    ["CheckHostIP", "no"],
    ["ServerAliveInterval", "30"],
    // This hides the bastion's greeting, which would be printed before every scp and git pull.
    ["LogLevel", "ERROR"],
  ];
}

/** Quotes a path for a setting in which ssh expands `%` and `${…}`. The latter cannot be escaped, so it is refused. */
export function pathValue(platform: NodeJS.Platform, path: string): string {
  const slashed = withSlashes(platform, path);
  if (/["\\\p{Cc}]|\$\{/u.test(slashed)) throw new IsardError("ssh-path-unwritable", { path });
  return `"${slashed.replaceAll("%", "%%")}"`;
}

/** Quotes a path for Include. Special characters become `?`, since versions of ssh escape them differently. */
export function includeValue(platform: NodeJS.Platform, path: string): string {
  return pathValue(platform, withSlashes(platform, path).replace(/[%$*[\]{}]/g, "?"));
}

/** Quotes a ProxyCommand. ssh appends the bastion's host and port, and the target's id. */
export function proxyValue(platform: NodeJS.Platform, args: readonly string[]): string {
  const unwritable = args.find((arg) => /\p{Cc}/u.test(arg));
  if (unwritable !== undefined) throw new IsardError("ssh-path-unwritable", { path: unwritable });
  return `${localCommand(platform, args).replaceAll("%", "%%")} %h %p %r`;
}

function withSlashes(platform: NodeJS.Platform, path: string): string {
  return platform === "win32" ? path.replaceAll("\\", "/") : path;
}
