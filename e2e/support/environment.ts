import { join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "../..");
/** The CLI under test. ISARD_TEST_RECORD names a release's build instead, for compatibility.test.ts to record. */
export const CLI = process.env.ISARD_TEST_RECORD ?? join(ROOT, "out/cli/isard.js");

const INHERITED = ["PATH", "Path", "SystemRoot", "ComSpec", "PATHEXT", "TEMP", "TMP", "TMPDIR", "ISARD_DEMO_RECORD"];

/** The environment of a program under test: its own home, no default host, and nothing but loopback in reach. */
export function isolatedEnvironment(home, extra = {}) {
  const nowhere = "https://127.0.0.1:1";
  return {
    ...Object.fromEntries(INHERITED.filter((name) => name in process.env).map((name) => [name, process.env[name]])),
    HOME: home,
    USERPROFILE: home,
    LANG: "C.UTF-8",
    TERM: "xterm-256color",
    NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, "loopback-only.cjs"))}`,
    ISARD_API: nowhere,
    ISARD_UBUNTU_RELEASES_URL: nowhere,
    ISARD_FEDORA_RELEASES_URL: nowhere,
    ...extra,
  };
}
