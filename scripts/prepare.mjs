// npm runs this before it packs, and when it installs from a git URL: it leaves out/ ready to ship.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installIfMissing, ROOT } from "./install.mjs";
import { thirdPartyNotices } from "./release/notices.mjs";
import { runProgram, updateSource } from "./release/project.mjs";

const source = updateSource();
// `npm install --global` hands its settings down, and the build's own tools belong in this folder.
for (const name of ["global", "location", "prefix"]) delete process.env[`npm_config_${name}`];
installIfMissing();
runProgram(process.execPath, ["scripts/build.mjs"]);
writeFileSync(join(ROOT, "out/cli/release.json"), `${JSON.stringify({ format: 1, ...source })}\n`);
writeFileSync(join(ROOT, "out/cli/THIRD-PARTY-NOTICES.txt"), thirdPartyNotices());
