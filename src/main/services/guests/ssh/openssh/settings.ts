import { win32 } from "node:path";
import { IsardError } from "../../../../../common/errors";
import type { Environment } from "../../../../system/environment";
import { quoteCommand, quoteWindowsArgument } from "../quoting";

export type SshSetting = readonly [keyword: string, value: string];

/**
 * The settings that OpenSSH needs for the bastion, on its command line or in a configuration file. Defaults are stated
 * too, since ssh takes the first value that it reads and the user's `Host *` may have another. OpenSSH 7.6 knows them all.
 */
export function bastionSettings(platform: NodeJS.Platform, knownHostsPath: string, useAgent: boolean): SshSetting[] {
  return [
    ["PubkeyAuthentication", "yes"],
    ["PreferredAuthentications", "publickey"],
    ["IdentitiesOnly", "yes"],
    // ssh offers the agent's keys first if the user's IdentityFile lines name them, and the bastion allows six tries.
    ...(useAgent ? [] : [["IdentityAgent", "none"] as const]),
    // A list that starts with + is ssh's default list and that algorithm.
    ["HostKeyAlgorithms", "+rsa-sha2-512"],
    ["PubkeyAcceptedKeyTypes", "+ssh-ed25519"],
    ["KexAlgorithms", "+curve25519-sha256"],
    ["Ciphers", "+aes256-ctr"],
    ["MACs", "+hmac-sha2-256"],
    // The user name is a UUID, which makes a usual ControlPath too long for a socket.
    ["ControlMaster", "no"],
    ["ControlPath", "none"],
    ["CanonicalizeHostname", "no"],
    ["ProxyUseFdpass", "no"],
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

/**
 * The path to write in an Include line. On Windows it starts at `~` unless it is on another drive, since Git for
 * Windows' ssh takes `C:/…` for a relative path.
 */
export function includePath({ platform, home }: Environment, path: string): string {
  if (platform !== "win32") return path;
  const fromHome = win32.relative(home, path);
  return win32.isAbsolute(fromHome) ? path : `~/${fromHome}`;
}

/** Quotes a ProxyCommand. ssh appends the bastion's host and port, and the target's id. */
export function proxyValue(platform: NodeJS.Platform, args: readonly string[]): string {
  const unwritable = args.find((arg) => /\p{Cc}/u.test(arg));
  if (unwritable !== undefined) throw new IsardError("ssh-path-unwritable", { path: unwritable });
  const command = platform === "win32" ? args.map(windowsProxyArgument).join(" ") : quoteCommand(args);
  return `${command.replaceAll("%", "%%")} %h %p %r`;
}

/** Quotes an argument for both Windows' ssh, which starts the program itself, and Git's, which runs it with `sh -c`. */
function windowsProxyArgument(argument: string): string {
  return /[\\/]/.test(argument) ? `"${withSlashes("win32", argument)}"` : quoteWindowsArgument(argument);
}

function withSlashes(platform: NodeJS.Platform, path: string): string {
  return platform === "win32" ? path.replaceAll("\\", "/") : path;
}
