import type { Destination } from "../../system/network/hosts";
import { collect } from "./collect";
import { copy } from "./copy";
import type { GuestsDeps } from "./deps";
import { exec } from "./exec";
import { handOut } from "./hand-out";
import { forward } from "./ports";
import { openShell, prepareSsh, shortSshCommand, startSsh } from "./shell";
import { installSshHosts, listSshHosts, prepareSshHost } from "./ssh-config";
import { openInVsCode } from "./vscode";
import { shareWeb } from "./web-sharing";

function bastionAddress({ targets }: GuestsDeps): Promise<Destination> {
  return targets.address();
}

/** The actions that are done inside a desktop, as `account.loadGuests()` offers them. */
export const guestActions = {
  exec,
  copy,
  handOut,
  collect,
  openShell,
  startSsh,
  prepareSsh,
  shortSshCommand,
  forward,
  shareWeb,
  bastionAddress,
  listSshHosts,
  installSshHosts,
  prepareSshHost,
  openInVsCode,
};
