import type {
  ClassDesktop,
  CopyResult,
  DesktopForward,
  ExecResult,
  SshConfigHost,
  SshKeyStatus,
  SshKeyWithdrawal,
  VsCodeLocation,
  WebShare,
} from "../../src/main/services";
import { errorJson } from "./error";

/** The fields that the results of `exec` and `cp` share. */
function guestResultJson(result: ExecResult | CopyResult) {
  const { id, desktopName, usernameLabel, student, username, machine } = result.item;
  const error = result.ok ? null : errorJson(result.error);
  return {
    id,
    name: desktopName,
    student: student ? usernameLabel : null,
    studentName: student?.name ?? null,
    username,
    machine,
    ok: result.ok,
    error,
  };
}

/** `output` stands for the result's own, since the command keeps it in temporary files. */
export function execResultJson<Text>(result: ExecResult, output: { stdout: Text; stderr: Text; truncated: boolean }) {
  const exitCode = result.ok ? result.value : null;
  return { ...guestResultJson(result), ok: exitCode === 0, exitCode, started: result.started, ...output };
}

export function copyResultJson(result: CopyResult) {
  const { destination, report, skipped } = result;
  return {
    ...guestResultJson(result),
    destination,
    files: report?.files ?? 0,
    bytes: report?.bytes ?? 0,
    skipped,
    leftOut: report?.leftOut.map(({ path, reason }) => ({ path, reason })) ?? [],
    renamed: report?.renamed ?? [],
    kept: report?.kept ?? [],
  };
}

export function sshCommandJson({ argv }: { argv: string[] }) {
  return { argv };
}

export function forwardedPortJson({ address, localPort, guestPort }: DesktopForward["ports"][number]) {
  return { address, localPort, guestPort };
}

export function vsCodeLocationJson({ host, path }: VsCodeLocation) {
  return { host, path };
}

export function webShareJson({ desktop: { id, name }, enabled, url, httpUrl, httpPort, httpsPort }: WebShare) {
  return { id, name, enabled, url, httpUrl, httpPort, httpsPort };
}

export function sshHostJson({ desktop, alias, hostName, port, user, identityFile }: SshConfigHost) {
  const { id, name, username, machine }: Partial<ClassDesktop> = desktop;
  return { id, name, username, machine, host: alias, hostName, port, user, identityFile };
}

export function sshHostsRemovedJson(removed: boolean) {
  return { removed };
}

export function sshKeyJson({ path, publicKey, fingerprint, profile }: SshKeyStatus) {
  return { path, publicKey, fingerprint, profile };
}

export function sshKeyWithdrawalJson({ desktops, profile }: SshKeyWithdrawal) {
  return { desktops, profile };
}
