import { defaultExclude, defineConfig } from "vitest/config";
import { testFilesMatching } from "./scripts/test-files.mjs";

/** These build releases, play long scenarios or run every command under every fault. They belong to `npm run test:slow`. */
const SLOW = [
  "e2e/cli/ansible.test.ts",
  "e2e/faults/slow/*.test.ts",
  "e2e/slow/*.test.ts",
  "e2e/release/{release,git}.test.ts",
];

/** The tests beside the source that drive the services on the simulator. They wait a lot, so they run with `e2e/`. */
const ON_SIMULATOR = testFilesMatching(["src"], /e2e\/(api\/support|support\/(simulator|exam|classroom))/);

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{src,cli,simulator,server,scripts}/**/*.test.{ts,tsx}"],
          exclude: [...defaultExclude, ...ON_SIMULATOR],
        },
      },
      {
        extends: true,
        test: { name: "e2e", include: ["e2e/**/*.test.ts", ...ON_SIMULATOR], exclude: [...defaultExclude, ...SLOW] },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
    setupFiles: ["e2e/support/loopback-only.cjs", "e2e/support/setup.ts"],
    // A worker keeps its modules from file to file, since loading the simulator and the services takes seconds.
    isolate: false,
    restoreMocks: true,
    experimental: { fsModuleCache: true },
    // These limits only end a hang; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // More workers than a small computer has cores, since a test spends about half of its time waiting.
    maxWorkers: 5,
  },
});
