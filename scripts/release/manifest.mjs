import { createHash, createPrivateKey, createPublicKey, sign } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import semver from "semver";
import { stringify } from "yaml";
import { ROOT } from "../install.mjs";
import { ed25519Key, fail, PACKAGE, updateSource } from "./project.mjs";

/** electron-updater's feeds, and the packages that belong in each. Ours can span builds from several computers. */
const FEEDS = {
  "latest.yml": /-windows-\w+\.exe$/,
  "latest-mac.yml": /-macos-\w+\.zip$/,
  "latest-linux.yml": /-linux-x64\.(AppImage|deb)$/,
  "latest-linux-arm64.yml": /-linux-arm64\.(AppImage|deb)$/,
};

/**
 * Describes the files of this version in `site`, and offers it as the latest unless a newer one is there.
 * @param {string} site
 */
export function publish(site) {
  const { name: product, version } = PACKAGE;
  const folder = join(site, "releases", version);
  const files = readdirSync(folder)
    .filter((name) => name.startsWith("isard-"))
    .sort()
    .map((name) => describe(folder, name));
  if (files.length === 0) fail(`${folder} holds no build.`);

  const described = Object.fromEntries(files.map(({ name, size, sha256 }) => [name, { size, sha256 }]));
  const manifest = `${JSON.stringify({ format: 1, product, version, files: described }, null, 2)}\n`;
  const signature = signatureOf(manifest);
  if (signature) replace(join(folder, "manifest.json.sig"), signature);
  else rmSync(join(folder, "manifest.json.sig"), { force: true });
  replace(join(folder, "manifest.json"), manifest);
  replace(join(folder, "SHA256SUMS"), files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join(""));
  for (const [feed, pattern] of Object.entries(FEEDS)) {
    const entries = files
      .filter(({ name }) => pattern.test(name))
      .map(({ name, sha512, size }) => ({ url: name, sha512, size }));
    if (entries.length > 0) replace(join(folder, feed), stringify({ version, files: entries }));
  }

  const latest = join(site, "api", "version");
  const offered = existsSync(latest) ? JSON.parse(readFileSync(latest, "utf8")).version : undefined;
  if (offered && (semver.prerelease(version) ? offered !== version : semver.gt(offered, version))) return;
  for (const script of ["install.sh", "install.ps1"]) replace(join(site, script), installScript(script));
  // Last, so that a running server never offers a release that is not whole.
  replace(latest, manifest);
}

/**
 * @param {string} folder
 * @param {string} name
 */
function describe(folder, name) {
  const bytes = readFileSync(join(folder, name));
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  return { name, size: bytes.length, sha256, sha512: createHash("sha512").update(bytes).digest("base64") };
}

/** @param {string} manifest */
function signatureOf(manifest) {
  const pem = process.env.ISARD_RELEASE_PRIVATE_KEY?.trim();
  const { publicKey } = updateSource();
  if (!pem) {
    if (publicKey)
      console.error("warning: with no ISARD_RELEASE_PRIVATE_KEY, builds that carry the key refuse this release.");
    return undefined;
  }
  const key = ed25519Key("ISARD_RELEASE_PRIVATE_KEY", () => createPrivateKey(pem));
  const ownPublicKey = createPublicKey(key).export({ type: "spki", format: "der" }).toString("base64");
  if (publicKey && publicKey !== ownPublicKey) {
    console.error("warning: this release is signed with another key than the one that it will ask of the next.");
  }
  return sign(null, Buffer.from(manifest), key);
}

/** @param {string} name */
function installScript(name) {
  const script = readFileSync(join(ROOT, "build", name), "utf8");
  return script.replace(/(?<=^\$?default_base_url ?= ?)''/m, `'${updateSource().url ?? ""}'`);
}

/**
 * @param {string} path
 * @param {string | Buffer} content
 */
function replace(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.tmp`, content);
  renameSync(`${path}.tmp`, path);
}
