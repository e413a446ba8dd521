import { mkdir, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { AccountSettingsApi } from "../../isardvdi/account-settings-api";
import { restrictToUser } from "../../system/access-list";
import { type Environment, userPath } from "../../system/environment";
import { fileError, ignoreMissing, readUserFile, writeAtomically } from "../../system/files";
import { quoteArgument } from "../../system/shell-quoting";
import { sleep } from "../../system/time";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { readWireGuardFile, type VpnSettings } from "./wireguard-file";

interface VpnDeps {
  settingsApi: AccountSettingsApi;
  environment: Environment;
  /** The server's host name, for messages. */
  host: string;
}

interface SaveVpnConfigInput extends ConfirmOptions {
  /** The file to write. By default it is isard-vpn.conf, in the working folder or with `inDownloads` in Downloads. */
  output?: string;
  inDownloads?: boolean;
}

export interface SavedVpnConfig extends VpnSettings {
  path: string;
  /** How to import the file on this computer. */
  instructions: Message[];
}

const FILE_NAME = "isard-vpn.conf";
/** The file names that WireGuard takes. It names the network interface after the file. */
const IMPORTABLE_NAME = /^[\w=+.-]{1,15}\.conf$/;
const MAX_FILE_BYTES = 64 * 1024;
/** How long to wait for the server to make new keys. */
const KEYS_WAIT_MS = 15_000;
const POLL_MS = 500;

/** Saves the user's WireGuard file so that only they can read it, since it holds their private key. */
async function saveConfig(deps: VpnDeps, input: SaveVpnConfigInput, ctx: OperationContext): Promise<SavedVpnConfig> {
  const { environment } = deps;
  const folder = input.inDownloads ? join(environment.home, "Downloads") : environment.cwd;
  const path = resolve(folder, input.output === undefined ? FILE_NAME : userPath(environment, input.output));
  const text = await waitForConfig(deps, undefined, ctx);
  const settings = readWireGuardFile(text);
  try {
    await confirmReplacement(path, settings, input, ctx);
    if (input.inDownloads) await mkdir(dirname(path), { recursive: true });
    await writeAtomically(path, text);
  } catch (error) {
    throw fileError(error, path);
  }
  await restrictToUser(environment, path);
  return { ...settings, path, instructions: importInstructions(environment, path) };
}

/** Has the server make new keys, after a confirmation, and waits for them. */
async function reset(deps: VpnDeps, input: ConfirmOptions, ctx: OperationContext): Promise<void> {
  const { settingsApi, host } = deps;
  const { signal } = ctx;
  const before = await settingsApi.vpnConfig(signal);
  if (before === "none") throw new IsardError("vpn-not-available", { host });
  const old = before === "pending" ? undefined : before.text;
  const details = [msg("vpn-reset-effect")];
  await confirmDestructive({ question: msg("vpn-reset-question", { host }), details }, input, ctx);
  const isReset = async (): Promise<boolean> => {
    const now = await settingsApi.vpnConfig(signal);
    return typeof now === "string" || now.text !== old;
  };
  await changeOnce(() => settingsApi.resetVpn(signal), isReset, signal);
  await waitForConfig(deps, old, ctx);
}

/** Fetches the file. It waits while the server is making keys, or still gives the `old` file. */
async function waitForConfig(
  { settingsApi, host }: VpnDeps,
  old: string | undefined,
  { signal, progress }: OperationContext,
): Promise<string> {
  const deadline = Date.now() + KEYS_WAIT_MS;
  for (;;) {
    const config = await settingsApi.vpnConfig(signal);
    if (config === "none") throw new IsardError("vpn-not-available", { host });
    if (config !== "pending" && config.text !== old) return config.text;
    if (Date.now() > deadline) throw new IsardError("vpn-keys-pending", { host });
    progress?.({ step: msg("vpn-waiting-for-keys") });
    await sleep(POLL_MS, signal);
  }
}

/** Asks before a file is replaced, unless it is an earlier file of the same VPN. */
async function confirmReplacement(
  path: string,
  { endpoint }: VpnSettings,
  input: ConfirmOptions,
  ctx: OperationContext,
): Promise<void> {
  const existing = await stat(path).catch(ignoreMissing);
  if (!existing) return;
  // A device such as /dev/stdout is refused, since writing by a rename would replace it.
  if (!existing.isFile()) throw new IsardError("vpn-output-not-file", { path });
  const itsEndpoint = await readUserFile(path, MAX_FILE_BYTES)
    .then((bytes) => readWireGuardFile(String(bytes)).endpoint)
    .catch(() => undefined);
  if (itsEndpoint === endpoint || input.confirmed) return;
  if (!ctx.prompter?.canAsk) throw new IsardError("vpn-output-exists", { path });
  await confirmDestructive({ question: msg("vpn-replace-question", { path }) }, input, ctx);
}

function importInstructions({ platform }: Environment, path: string): Message[] {
  const file = quoteArgument(path);
  return [
    ...(IMPORTABLE_NAME.test(basename(path)) ? [] : [msg("vpn-rename-file")]),
    ...(platform === "linux"
      ? [msg("vpn-import-network-manager", { file }), msg("vpn-import-wg-quick", { file })]
      : [msg("vpn-import-app")]),
    msg("vpn-file-secret"),
  ];
}

/** The actions on the user's VPN file. */
export const vpnActions = { saveConfig, reset };
