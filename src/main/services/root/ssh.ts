import type { Wiring } from "./index";

export type SshServices = Record<never, never>;

export function sshServices(_wiring: Wiring): SshServices {
  return {};
}
