// Installs what is missing, builds, and opens the app on the embedded simulator: in Electron, or else in a browser.
import { hasDisplay, installAndBuild, run, runInElectron } from "./launch.mjs";

installAndBuild();
const reason = await runInElectron();
if (reason) {
  console.error(`${reason}, so the app is served to a web browser instead.`);
  process.exit(await run(process.execPath, ["out/cli/isard.js", "ui", "--demo", ...(hasDisplay ? [] : ["--no-open"])]));
}
