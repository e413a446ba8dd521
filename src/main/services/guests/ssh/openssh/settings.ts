import { IsardError } from "../../../../../common/errors";
import { localCommand } from "../quoting";

export type Setting = readonly [keyword: string, value: string];

/** What OpenSSH needs for the bastion, on its command line or in a configuration file. */
export function bastionSettings(platform: NodeJS.Platform, knownHostsPath: string): Setting[] {
  return [
    ["IdentitiesOnly", "yes"],
    ["UserKnownHostsFile", pathValue(platform, knownHostsPath)],
    ["StrictHostKeyChecking", "accept-new"],
    // The embedded client reads the same file, and knows only plain names.
    ["HashKnownHosts", "no"],
    ["CheckHostIP", "no"],
    ["ServerAliveInterval", "30"],
    // Hides the bastion's greeting, which would head the output of every scp and git pull.
    ["LogLevel", "ERROR"],
  ];
}

/** A path for a setting in which ssh expands `%` and `${…}`. The latter has no escape. */
export function pathValue(platform: NodeJS.Platform, path: string): string {
  const slashed = withSlashes(platform, path);
  if (/["\\\p{Cc}]|\$\{/u.test(slashed)) throw new IsardError("ssh-path-unwritable", { path });
  return `"${slashed.replaceAll("%", "%%")}"`;
}

/** A pattern for Include. Versions of ssh disagree on how to escape there, but in all `?` is any one character. */
export function includeValue(platform: NodeJS.Platform, path: string): string {
  return pathValue(platform, withSlashes(platform, path).replace(/[%$*[\]{}]/g, "?"));
}

/** Our proxy command. ssh appends the bastion's host and port, and the target's id. */
export function proxyValue(platform: NodeJS.Platform, words: readonly string[]): string {
  const unwritable = words.find((word) => /\p{Cc}/u.test(word));
  if (unwritable !== undefined) throw new IsardError("ssh-path-unwritable", { path: unwritable });
  return `${localCommand(platform, words).replaceAll("%", "%%")} %h %p %r`;
}

function withSlashes(platform: NodeJS.Platform, path: string): string {
  return platform === "win32" ? path.replaceAll("\\", "/") : path;
}
