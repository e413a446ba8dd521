import { defineConfig } from "@playwright/test";

// Build first: `npm run build`. A test runs in Chromium through `isard ui`, unless it is tagged @electron or @both.
// `npm test` leaves the tests tagged @slow to `npm run test:slow`.
export default defineConfig<{ shell: "browser" | "electron" }>({
  testDir: "e2e/app",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  // More workers than a small computer has cores, since a test spends part of its time waiting.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These limits only end a hang; no test measures speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  projects: [
    { name: "chromium", grepInvert: /@electron/, use: { shell: "browser" } },
    { name: "electron", grep: /@electron|@both/, use: { shell: "electron" } },
  ],
});
