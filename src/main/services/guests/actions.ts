import type { Destination } from "../../system/network/hosts";
import type { OperationContext } from "../operations/operation-context";
import { collect, retryCollection } from "./collect";
import { copy } from "./copy";
import type { GuestsDeps } from "./deps";
import { exec } from "./exec";
import { handOut } from "./hand-out";
import type { InventoryInput } from "./inventory";
import { forward } from "./ports";
import { openShell, prepareSsh, shortSshCommand, startSsh } from "./shell";
import { installSshHosts, listSshHosts, prepareSshHost } from "./ssh-config";
import type { SyncInput } from "./sync/sync";
import { openInVsCode } from "./vscode";
import { shareWeb } from "./web-sharing";

function bastionAddress({ targets }: GuestsDeps): Promise<Destination> {
  return targets.address();
}

/** It loads on demand, with the YAML library. */
async function ansibleInventory(deps: GuestsDeps, input: InventoryInput, ctx: OperationContext) {
  return (await import("./inventory")).ansibleInventory(deps, input, ctx);
}

/** It loads on demand, so that `exec` starts no slower. */
async function sync(deps: GuestsDeps, input: SyncInput, ctx: OperationContext) {
  return (await import("./sync/sync")).sync(deps, input, ctx);
}

/** The actions that are done inside a desktop, as `account.loadGuests()` offers them. */
export const guestActions = {
  exec,
  copy,
  sync,
  handOut,
  collect,
  retryCollection,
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
  ansibleInventory,
  openInVsCode,
};
