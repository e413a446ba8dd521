import { createHash } from "node:crypto";
import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Environment } from "../../system/environment";
import { fileError, writeAtomically } from "../../system/files";
import type { Connector } from "../../system/network/connector";
import { findProgram, startProgram, waitForExit } from "../../system/programs";
import type { OperationContext } from "../operations/operation-context";
import { MAC_PROGRAM_FOLDERS } from "./locate";
import { withPrivateFolder } from "./private-folder";

export interface SpiceInstaller {
  /** The command or download page for a manual installation. */
  how: string;
  /** The automatic installation, if this computer supports one. */
  plan?: { explanation: Message; run(ctx: OperationContext): Promise<void> };
}

export interface WindowsPackage {
  url: string;
  sha256: string;
}

const DOWNLOAD_PAGE = "https://virt-manager.org/download";

/** The official Windows installer, with the checksum from its winget manifest. */
const MSI: WindowsPackage = {
  url: "https://gitlab.com/virt-viewer/virt-viewer/-/releases/v11.0/downloads/virt-viewer-x64-11.0-1.0.msi",
  sha256: "b7de0474e97fe1e81101f2406fcf603fe08666bcb3816c3c465c8d64330be610",
};
const MSI_MAX_BYTES = 200_000_000;
const MSI_RESTART_REQUIRED = 3010;
const BREW_INFO_TIMEOUT_MS = 20_000;

const PACKAGE_MANAGERS: Record<string, string[]> = {
  dnf: ["install", "-y"],
  "apt-get": ["install", "-y"],
  zypper: ["install", "-y"],
  pacman: ["-S", "--noconfirm"],
};

/** Finds a way to install virt-viewer. It uses sudo in a terminal, and otherwise pkexec, which opens a dialog. */
export async function spiceInstaller(
  environment: Environment,
  connector: Connector,
  inTerminal: boolean,
  msi = MSI,
): Promise<SpiceInstaller> {
  if (environment.platform === "win32") {
    const explanation = msg("spice-install-download", { host: new URL(msi.url).host });
    return { how: DOWNLOAD_PAGE, plan: { explanation, run: (ctx) => installMsi(environment, connector, msi, ctx) } };
  }
  if (environment.platform === "darwin") {
    const brew = await findProgram(environment, "brew", MAC_PROGRAM_FOLDERS);
    if (!brew || !(await hasFormula(environment, brew))) return { how: DOWNLOAD_PAGE };
    return commandInstaller(environment, "brew install virt-viewer", [brew, "install", "virt-viewer"], inTerminal);
  }
  for (const [name, args] of Object.entries(PACKAGE_MANAGERS)) {
    const manager = await findProgram(environment, name);
    if (!manager) continue;
    const command = [manager, ...args, "virt-viewer"];
    const sudo = await findProgram(environment, inTerminal ? "sudo" : "pkexec");
    const elevated = process.getuid?.() === 0 ? command : sudo ? [sudo, ...command] : [];
    return commandInstaller(environment, `sudo ${name} ${args[0]} virt-viewer`, elevated, inTerminal);
  }
  return { how: DOWNLOAD_PAGE };
}

/** Whether Homebrew knows virt-viewer. The formula may exist only in a third-party tap. */
async function hasFormula(environment: Environment, brew: string): Promise<boolean> {
  const options = { stdio: "ignore", timeout: BREW_INFO_TIMEOUT_MS } as const;
  return (await startProgram(environment, brew, ["info", "virt-viewer"], options).then(waitForExit, () => 1)) === 0;
}

function commandInstaller(
  environment: Environment,
  how: string,
  [program, ...args]: string[],
  inTerminal: boolean,
): SpiceInstaller {
  if (!program) return { how };
  const run = async ({ signal, progress }: OperationContext): Promise<void> => {
    if (!inTerminal) progress?.({ step: msg("spice-installing") });
    // The package manager's output goes to stderr, since stdout is for our result.
    const stdio = inTerminal ? [0, 2, 2] : "ignore";
    const code = await waitForExit(await startProgram(environment, program, args, { stdio, signal }));
    if (code !== 0) throw new IsardError("spice-install-failed", { reason: `exit code ${code}` });
  };
  return { how, plan: { explanation: msg("spice-install-how", { command: [program, ...args].join(" ") }), run } };
}

async function installMsi(
  environment: Environment,
  connector: Connector,
  msi: WindowsPackage,
  { signal, progress }: OperationContext,
): Promise<void> {
  const failed = (reason: string): IsardError => new IsardError("spice-install-failed", { reason });
  const msiexec = await findProgram(environment, "msiexec");
  if (!msiexec) throw failed("msiexec was not found");
  const reply = await connector.download({ url: msi.url, maxBytes: MSI_MAX_BYTES, signal });
  if (reply.status !== 200) throw failed(`HTTP ${reply.status}`);
  const total = Number(reply.headers["content-length"]);
  const chunks: Buffer[] = [];
  let done = 0;
  for await (const chunk of reply.body) {
    chunks.push(chunk);
    done += chunk.length;
    progress?.({ step: msg("spice-downloading"), amount: total ? { done, total, unit: "bytes" } : undefined });
  }
  const bytes = Buffer.concat(chunks);
  if (createHash("sha256").update(bytes).digest("hex") !== msi.sha256) throw failed("wrong checksum");

  progress?.({ step: msg("spice-installing") });
  await withPrivateFolder(environment, {}, async (folder) => {
    const path = join(folder, "virt-viewer.msi");
    try {
      await writeAtomically(path, bytes);
    } catch (error) {
      throw fileError(error, path);
    }
    const code = await waitForExit(
      await startProgram(environment, msiexec, ["/i", path, "/passive", "/norestart"], { stdio: "ignore" }),
    );
    if (code !== 0 && code !== MSI_RESTART_REQUIRED) throw failed(`exit code ${code}`);
  });
}
