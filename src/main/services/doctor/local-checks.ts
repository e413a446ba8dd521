import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Phrase, phrase } from "../../../common/messages/message";
import { parseObject } from "../../isardvdi/auth/tokens";
import type { Computer } from "../../system/environment";
import { installKind, isardCommand } from "../../system/install-location";
import type { Log } from "../../system/log";
import { Connector } from "../../system/network/connector";
import { PRODUCT } from "../../system/product";
import { exitOf, findProgram, startProgram } from "../../system/programs";
import type { Identities } from "../guests/ssh/keys/identities";
import { spiceInstaller } from "../viewers/install";
import { findSpiceViewer } from "../viewers/locate";
import { type Finding, ok, warning } from "./finding";

export function checkViewer(computer: Computer, log: Log): Finding {
  const viewer = findSpiceViewer(computer);
  if (viewer) return ok(phrase("doctor-viewer", { path: viewer.path }));
  const { how } = spiceInstaller(computer, new Connector({ computer, log }), true);
  return { status: "warning", error: new IsardError("spice-missing", { how }) };
}

/** Throws for a key that cannot be read. Having none is fine: the first connection makes one. */
export async function checkSsh(computer: Computer, identities: Identities): Promise<Finding> {
  await identities.existing();
  const path = findProgram(computer, "ssh");
  if (path) return ok(phrase("doctor-ssh", { path }));
  return warning(
    phrase("doctor-ssh-missing"),
    phrase(computer.platform === "win32" ? "doctor-ssh-fix-windows" : "doctor-ssh-fix"),
  );
}

/** Another client is also called `isard`, and may come first. */
export async function checkPath(computer: Computer, signal: AbortSignal): Promise<Finding> {
  const own = isardCommand().at(-1) ?? "";
  const path = findProgram(computer, "isard");
  if (path) {
    const isOurs = realpathSync(path) === own || (await saysOurVersion(computer, path, signal).catch(() => false));
    return isOurs ? ok(phrase("doctor-path", { path })) : warning(phrase("doctor-path-other", { path }), pathFix(own));
  }
  // npm's launcher on Windows, which cannot be asked without a shell.
  const launcher = computer.platform === "win32" && findProgram(computer, "isard.cmd");
  return launcher
    ? ok(phrase("doctor-path", { path: launcher }))
    : warning(phrase("doctor-path-missing"), pathFix(own));
}

async function saysOurVersion(computer: Computer, path: string, signal: AbortSignal): Promise<boolean> {
  const child = await startProgram(computer, path, ["version", "--json"], {
    stdio: ["ignore", "pipe", "ignore"],
    signal,
    killSignal: "SIGKILL",
  });
  const [output = []] = await Promise.all([child.stdout?.toArray({ signal }), exitOf(child)]);
  const { product, version } = parseObject(output.join(""));
  return product === PRODUCT.id && version === PRODUCT.version;
}

function pathFix(own: string): Phrase {
  const fixes = {
    app: phrase("doctor-path-fix-app"),
    executable: phrase("doctor-path-fix", { folder: dirname(own) }),
    npm: phrase("doctor-path-fix-npm"),
    source: phrase("doctor-path-fix-source", { folder: join(own, "../../..") }),
  };
  return fixes[installKind()];
}
