import { defineConfig } from "@playwright/test";

// `npm run screenshots` draws the manual's pictures from the demo school.
export default defineConfig({
  testMatch: "manual.ts",
  workers: 1,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 45_000 },
});
