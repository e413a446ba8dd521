import { type ErrorCode, IsardError } from "../../../../../common/errors";

export const GUEST_FAILURE_PREFIX = "Error connecting to target host: ";

/** The error code for each banner of the bastion. Its refusals are all alike, and only the banner gives the cause. */
const BANNERS = [
  ["authentication failed.", "ssh-target-malformed"],
  ["authentication failed", "ssh-target-unknown"],
  ["service not available", "ssh-bastion-unavailable"],
  ["SSH is not enabled", "ssh-not-enabled"],
  ["key authentication failed", "ssh-key-refused"],
  ["destkop not found", "ssh-desktop-gone"],
  ["desktop not found", "ssh-desktop-gone"],
  ["Desktop not started", "ssh-desktop-not-running"],
  ["Desktop has no credentials", "ssh-no-credentials"],
  ["Desktop has no IP", "ssh-no-address"],
] as const;

const GUEST_FAILURES = [
  [/attempted methods \[none\]/, "ssh-password-login-off"],
  [/unable to authenticate/, "ssh-password-refused"],
  [/connection refused/, "ssh-guest-not-listening"],
  [/i\/o timeout|no route to host|network is unreachable/, "ssh-guest-unreachable"],
  // An sshd that is restarting, as cloud-init makes it do, hangs up before any password is tried.
  [/handshake failed: (EOF|.*connection reset)/, "ssh-guest-not-listening"],
] as const;

/** Refusals that may come from the bastion's 10-second cache of the target and the desktop, and so may pass. */
export const POSSIBLY_STALE: ErrorCode[] = [
  "ssh-target-unknown",
  "ssh-bastion-unavailable",
  "ssh-not-enabled",
  "ssh-key-refused",
  "ssh-desktop-not-running",
  "ssh-no-credentials",
  "ssh-no-address",
];

/** Failures of a guest that is still booting. They are safe to retry, since no password was tried. */
export const STILL_BOOTING: ErrorCode[] = ["ssh-guest-not-listening", "ssh-guest-unreachable"];

export function refusalError(banners: string[], name: string): IsardError {
  const code = banners.flatMap((banner) => BANNERS.find(([start]) => banner.startsWith(start))?.[1] ?? []).at(-1);
  if (code) return new IsardError(code, { name });
  // The first banner is the greeting.
  return new IsardError("ssh-refused", { name, reason: firstLine(banners.slice(1).at(-1) ?? "-") });
}

/** The error for a guest that the bastion could not reach. `text` is what the bastion wrote on the first channel. */
export function guestError(text: string, name: string): IsardError {
  const reason = firstLine(text.slice(GUEST_FAILURE_PREFIX.length));
  const code = GUEST_FAILURES.find(([pattern]) => pattern.test(reason))?.[1];
  return new IsardError(code ?? "ssh-guest-failed", { name, reason });
}

function firstLine(text: string): string {
  return (text.trim().split(/[\r\n]/, 1)[0] ?? "").slice(0, 300);
}
