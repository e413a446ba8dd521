import { defineConfig } from "vitest/config";

// Benchmarks borrow the test runner for its set-up and clean-up. They are not part of `npm test`.
export default defineConfig({
  test: {
    include: ["bench/*.bench.ts"],
    benchmark: { include: [] },
    setupFiles: ["e2e/support/loopback-only.cjs"],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    reporters: ["minimal"],
  },
});
