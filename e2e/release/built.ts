import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { electronPath } from "../../scripts/electron.mjs";
import { listen } from "../../server/http";
import { releaseRoutes } from "../../server/releases/routes";
import { executableFile } from "../../src/main/services/updates/updater";
import { newComputer } from "../support/cli";
import { isolatedEnvironment, ROOT } from "../support/environment";
import { copyProject, exec } from "./support";

export const [OLD, NEW] = ["1.0.0", "1.1.0"];
const EXECUTABLE = executableFile(process.platform, process.arch);
export const APP_IMAGE = `isard-desktop-linux-${process.arch}.AppImage`;
/** Stands in for the next AppImage: only electron-builder's downloads can make a real one. */
export const NEXT_APP = '#!/bin/sh\ntouch "$HOME/restarted"\n';

/** Two signed releases, made by `npm run release` in a copy of the project, and the server that they look to. */
export async function buildReleases() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "isard release-")));
  const [project, site, app] = ["project", "site", "Isard app é"].map((name) => join(folder, name));
  await copyProject(project);
  // Package by package: through one link to the folder, an `npm ci` in the copy would empty the checkout's.
  mkdirSync(join(project, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")))
    symlinkSync(realpathSync(join(ROOT, "node_modules", name)), join(project, "node_modules", name));
  const server = await listen(releaseRoutes(site), { host: "127.0.0.1", port: 0, log: () => {} });
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const electron = electronPath();
  const env = isolatedEnvironment(folder, {
    ISARD_RELEASE_URL: server.url,
    ISARD_RELEASE_PUBLIC_KEY: publicKey.export({ type: "spki", format: "pem" }),
    ISARD_RELEASE_PRIVATE_KEY: privateKey.export({ type: "pkcs8", format: "pem" }),
    ELECTRON_OVERRIDE_DIST_PATH: electron && dirname(electron),
    npm_config_update_notifier: "false",
  });

  async function release(version, parts) {
    const manifest = join(project, "package.json");
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, "utf8")), version }));
    await exec("npm", ["run", "release", "--", ...parts, "--out", site, "--fast"], { cwd: project, env });
  }

  // The newer one first: building an older one afterwards must not make it the latest.
  mkdirSync(join(site, "releases", NEW), { recursive: true });
  writeFileSync(join(site, "releases", NEW, APP_IMAGE), NEXT_APP);
  await release(NEW, ["cli", "npm"]);
  await release(OLD, ["cli", "npm", ...(electron ? ["unpacked"] : [])]);
  if (electron)
    renameSync(join(project, "dist/app", process.arch === "x64" ? "linux-unpacked" : "linux-arm64-unpacked"), app);

  return {
    url: server.url,
    site,
    app,
    privateKey,
    oldProgram: join(project, "dist/work/resources/bin/isard"),
    async close() {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A computer with the old executable in ~/bin. `isard(args, options)` starts it. */
export function withOldProgram(built, env) {
  const computer = newComputer({ ISARD_URL: "https://127.0.0.1:1", ...env });
  const program = join(computer.home, "bin", "isard");
  mkdirSync(dirname(program));
  copyFileSync(built.oldProgram, program);
  const isard = (args, options) => computer.spawn(program, args, options);
  return { ...computer, program, isard, version: async () => (await isard(["version"]).done).stdout.trim() };
}

export const GOOD_PROGRAM = `#!/bin/sh\necho '{"product":"isard-desktop","version":"2.0.0"}'\n`;

/**
 * An update server that offers 2.0.0 with a fault. `manifest` overrides fields, `files` replaces what is served,
 * `send` writes the executable's reply, and `held` keeps every reply back until `release()`.
 */
export async function faultyServer(built, faults = {}) {
  const { program = GOOD_PROGRAM, key = built.privateKey, send = (response, bytes) => response.end(bytes) } = faults;
  const packed = gzipSync(program);
  const describe = (bytes) => ({ size: bytes.length, sha256: createHash("sha256").update(bytes).digest("hex") });
  const files = {
    [EXECUTABLE]: describe(packed),
    "isard-windows-x86_64.gz": describe(packed),
    [APP_IMAGE]: describe(NEXT_APP),
  };
  const manifest = JSON.stringify({ format: 1, product: "isard-desktop", version: "2.0.0", files, ...faults.manifest });
  const replies = {
    version: manifest,
    "manifest.json.sig": key && sign(null, Buffer.from(manifest), key),
    ...faults.files,
  };
  const requests = [];
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const server = createServer(async (request, response) => {
    const name = request.url.split("?")[0].split("/").at(-1);
    requests.push(name);
    if (faults.held) await released;
    if (name.endsWith(".gz")) send(response, packed);
    else response.writeHead(replies[name] ? 200 : 404, { "content-type": "application/json" }).end(replies[name] ?? "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, release };
}

/** The right length, and one wrong byte. */
export const corrupted = (response, bytes) => response.end(bytes.map((byte, at) => (at === 20 ? byte ^ 1 : byte)));
