import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,cli,simulator,server,scripts,e2e}/**/*.test.{ts,tsx}"],
    setupFiles: ["e2e/support/loopback-only.cjs"],
    // These limits only end a hang; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 3,
  },
});
