import { spawnSync } from "node:child_process";
import { createPublicKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../install.mjs";

/** @type {{ name: string, productName: string, appId: string, version: string, description: string, license: string }} */
export const PACKAGE = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/**
 * @param {string} problem
 * @returns {never}
 */
export function fail(problem) {
  console.error(`error: ${problem}`);
  process.exit(1);
}

/**
 * Its output goes to stderr, since npm reads what `prepare` prints.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function runProgram(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) fail(`${[program, ...args].join(" ")} failed${error ? `: ${error.message}` : "."}`);
}

/** Where this build will look for updates, and whose signature it will ask for. Neither has a default. */
export function updateSource() {
  const url = process.env.ISARD_RELEASE_URL?.trim().replace(/\/+$/, "") || undefined;
  const key = process.env.ISARD_RELEASE_PUBLIC_KEY?.trim();
  if (url && !/^https?:\/\/[\w.:[\]-]+(\/[\w.~-]*)*$/.test(url)) {
    fail("ISARD_RELEASE_URL must be a plain address, like https://isard.example.org.");
  }
  if (url && !key && /^http:\/\/(?!(localhost|127(\.\d+){3}|\[::1\])(:|\/|$))/.test(url)) {
    fail(
      "A build takes updates over plain http only if it has ISARD_RELEASE_PUBLIC_KEY. See docs/contributing/releasing.md.",
    );
  }
  const publicKey = key && ed25519Key("ISARD_RELEASE_PUBLIC_KEY", () => createPublicKey(key));
  return {
    url,
    publicKey: publicKey ? publicKey.export({ type: "spki", format: "der" }).toString("base64") : undefined,
  };
}

/** The settings of Azure Trusted Signing, which signs for Windows with a key that stays in Microsoft's hardware. */
export function azureSigning(env = process.env) {
  const names = ["ENDPOINT", "ACCOUNT", "PROFILE", "PUBLISHER"].map((name) => `AZURE_SIGNING_${name}`);
  const missing = names.filter((name) => !env[name]?.trim());
  if (missing.length === names.length) return undefined;
  if (missing.length > 0)
    fail(`Signing with Azure also needs ${missing.join(", ")}. See docs/contributing/releasing.md.`);
  const [endpoint = "", codeSigningAccountName = "", certificateProfileName = "", publisherName = ""] = names.map(
    (name) => env[name]?.trim(),
  );
  return { endpoint, codeSigningAccountName, certificateProfileName, publisherName };
}

/**
 * @param {string} variable
 * @param {() => import("node:crypto").KeyObject} read
 */
export function ed25519Key(variable, read) {
  try {
    const key = read();
    if (key.asymmetricKeyType === "ed25519") return key;
  } catch {
    // Reported below, as a key of another kind is.
  }
  return fail(`${variable} must hold an Ed25519 key in PEM form. See docs/contributing/releasing.md.`);
}
