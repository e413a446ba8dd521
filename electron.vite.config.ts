import react from "@vitejs/plugin-react";
import { defineConfig } from "electron-vite";
import { NATIVE_ADDONS, TREESHAKE } from "./scripts/cli-bundle.mjs";

// The targets are those of Electron 25, the oldest that the tests run on.
const node = { target: "node18.15", externalizeDeps: false, reportCompressedSize: false };
const output = { format: "cjs", dynamicImportInCjs: false } as const;
const checks = { ineffectiveDynamicImport: false, pluginTimings: false };

export default defineConfig({
  main: { build: { ...node, rolldownOptions: { external: NATIVE_ADDONS, treeshake: TREESHAKE, output, checks } } },
  preload: { build: { ...node, rolldownOptions: { output } } },
  renderer: {
    plugins: [react()],
    build: {
      target: "chrome114",
      minify: true,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1500,
      // The content security policy allows no `data:` fonts.
      assetsInlineLimit: 0,
      rolldownOptions: { checks },
    },
  },
});
