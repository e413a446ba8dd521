import { realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import { parseObject } from "../../isardvdi/json";
import type { Environment } from "../../system/environment";
import { installKind, isardCommand } from "../../system/install-location";
import type { Log } from "../../system/log";
import { Connector } from "../../system/network/connector";
import { PRODUCT } from "../../system/product";
import { findProgram, startProgram, waitForExit } from "../../system/programs";
import { spiceInstaller } from "../viewers/install";
import { findSpiceViewer } from "../viewers/locate";
import { type Finding, ok, warning } from "./finding";

export async function checkViewer(environment: Environment, log: Log): Promise<Finding> {
  const viewer = await findSpiceViewer(environment);
  if (viewer) return ok(msg("doctor-viewer", { path: viewer.path }));
  const { how } = await spiceInstaller(environment, new Connector({ environment, log }), true);
  return { status: "warning", error: new IsardError("spice-missing", { how }) };
}

/**
 * Checks for the ssh program, and throws if the user's key cannot be read. No key is fine: the first connection makes
 * one.
 */
export async function checkSsh(environment: Environment, readKey: () => Promise<unknown>): Promise<Finding> {
  await readKey();
  const path = await findProgram(environment, "ssh");
  if (path) return ok(msg("doctor-ssh", { path }));
  return warning(
    msg("doctor-ssh-missing"),
    msg(environment.platform === "win32" ? "doctor-ssh-fix-windows" : "doctor-ssh-fix"),
  );
}

/** Checks that `isard` on PATH is this program. Another client has the same name, and may come first. */
export async function checkPath(environment: Environment, signal: AbortSignal): Promise<Finding> {
  const own = isardCommand().at(-1) ?? "";
  const path = await findProgram(environment, "isard");
  if (path) {
    const isOurs =
      (await realpath(path)) === own || (await printsOurVersion(environment, path, signal).catch(() => false));
    return isOurs ? ok(msg("doctor-path", { path })) : warning(msg("doctor-path-other", { path }), pathFix(own));
  }
  // npm's launcher on Windows is accepted unchecked, since it cannot be run without a shell.
  const launcher = environment.platform === "win32" && (await findProgram(environment, "isard.cmd"));
  return launcher ? ok(msg("doctor-path", { path: launcher })) : warning(msg("doctor-path-missing"), pathFix(own));
}

async function printsOurVersion(environment: Environment, path: string, signal: AbortSignal): Promise<boolean> {
  const child = await startProgram(environment, path, ["version", "--json"], {
    stdio: ["ignore", "pipe", "ignore"],
    signal,
    killSignal: "SIGKILL",
  });
  const [output = []] = await Promise.all([child.stdout?.toArray({ signal }), waitForExit(child)]);
  const { product, version } = parseObject(output.join(""));
  return product === PRODUCT.id && version === PRODUCT.version;
}

function pathFix(own: string): Message {
  const fixes = {
    app: msg("doctor-path-fix-app"),
    executable: msg("doctor-path-fix", { folder: dirname(own) }),
    npm: msg("doctor-path-fix-npm"),
    source: msg("doctor-path-fix-source", { folder: join(own, "../../..") }),
  };
  return fixes[installKind()];
}
