import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/environment";
import { lacks } from "../support/programs";
import { scratchFolder } from "../support/scratch";
import { exec } from "./support";

const complaints = (program, args) =>
  exec(program, args, { cwd: ROOT }).then(
    () => "",
    (error) => `${error.message}${error.stdout}`,
  );

test.skipIf(lacks("actionlint", "shellcheck"))("the workflows and install.sh pass their linters", async () => {
  const workflows = readdirSync(join(ROOT, ".github/workflows")).map((name) => `.github/workflows/${name}`);
  expect(await complaints("actionlint", workflows)).toBe("");
  expect(await complaints("shellcheck", ["build/install.sh"])).toBe("");
});

/** The least of electron-builder's script that our macros rely on. */
const INSTALLER = `
  Unicode true
  OutFile isard.exe
  Var installMode
  !define isUpdated '1 = 0'
  !include "${join(ROOT, "build/nsis/installer.nsh")}"
  Section
    StrCpy $installMode all
    !insertmacro customInstall
    WriteUninstaller uninstall.exe
  SectionEnd
  Section Uninstall
    !insertmacro customUnInstall
  SectionEnd
`;

test.skipIf(lacks("makensis"))("our part of the Windows installer compiles with no warning", async () => {
  const script = join(scratchFolder(), "setup.nsi");
  writeFileSync(script, INSTALLER);
  expect(await complaints("makensis", ["-WX", "-V2", script])).toBe("");
});
