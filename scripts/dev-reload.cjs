// Loaded into Electron by dev.mjs. Reloads the window whenever the page has been rebuilt.
const { watchFile } = require("node:fs");
const { join } = require("node:path");
const { BrowserWindow } = require("electron");

watchFile(join(__dirname, "../out/rebuilt"), { interval: 200, persistent: false }, () => {
  for (const window of BrowserWindow.getAllWindows()) window.reload();
});
