import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import { Io } from "../../cli/io/io";
import { ExecJson } from "../../cli/remote/exec-json";
import { CLI, ROOT } from "../support/environment";
import { newLab } from "../support/lab";
import { lacks } from "../support/programs";

const isWindows = process.platform === "win32";
const NAME = "Pràctica l·l 😀";

/** What `--json` prints on a platform. */
function printedJson(platform, isTTY) {
  let text = "";
  const stdout = { isTTY, on: () => stdout, write: (chunk) => (text += chunk) };
  Object.assign(new Io({ platform, stdout, env: {} }, undefined), { json: true }).print([{ name: NAME }]);
  return text;
}

test("JSON is ASCII in a pipe on Windows, and nowhere else", () => {
  expect(printedJson("win32", false)).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(printedJson("win32", false))).toEqual([{ name: NAME }]);
  expect(printedJson("win32", true)).toContain(NAME);
  expect(printedJson("linux", false)).toContain(NAME);
});

test("the JSON of exec is ASCII there too, with the guest's output", async () => {
  let text = "";
  const stdout = new Writable({ write: (chunk, _, done) => done(void (text += chunk)) });
  const item = { id: "1", name: NAME, desktopName: NAME, student: null };
  const json = new ExecJson();
  json.output(item).stdout.write(NAME);
  await json.print(new Io({ platform: "win32", stdout, env: {} }, undefined), [{ item, ok: true, value: 0 }]);
  expect(text).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(text)).toMatchObject([{ stdout: NAME }]);
});

describe.skipIf(lacks("pwsh")).each(isWindows ? ["pwsh", "powershell"] : ["pwsh"])("in %s", (shell) => {
  const run = ({ computer }, script) => {
    const env = { NODE: process.execPath, CLI, POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
    return computer.spawn(shell, ["-NoProfile", "-ExecutionPolicy", "Bypass", "-Command", script], { env }).done;
  };

  test("a name in JSON survives code page 850", async () => {
    const lab = await newLab("v4", { desktop: { name: NAME } });
    lab.write("name", NAME);
    lab.write("printed", printedJson("win32", false));
    const { stdout } = await run(
      lab,
      `[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(850)
      $listed = ${isWindows ? "& $env:NODE $env:CLI list --json" : "/bin/cat printed"} | ConvertFrom-Json
      $listed[0].name -ceq (Get-Content -Encoding UTF8 name)`,
    );
    expect(stdout.trim()).toBe("True");
  });

  test("a -- that is dropped on the way to npm's script gets advice that works", async () => {
    const lab = await newLab("v4");
    lab.write("isard.ps1", "& $env:NODE $env:CLI $args");
    const script = "./isard.ps1 exec lab -- ls -l; ./isard.ps1 exec lab -- ls; ./isard.ps1 exec lab '--' echo in";
    const { stdout, stderr } = await run(lab, script);
    expect(stderr.match(/write '--' with the quotes, or run isard\.cmd/g)).toHaveLength(2);
    expect(stdout.trim()).toBe("in");
  });

  test("the manual's line for completion works when the profile has no folder", async () => {
    const lab = await newLab("v4");
    const manual = readFileSync(join(ROOT, "docs/reference/scripting.md"), "utf8");
    const line = /^\| PowerShell \| `(.*)` \|/m.exec(manual)[1].replaceAll("\\|", "|");
    // $PROFILE is set here, since on Windows it does not follow HOME.
    await run(lab, `$PROFILE = Join-Path $PWD 'new/folder/profile.ps1'; ${line}`);
    expect(lab.read("new/folder/profile.ps1")).toContain("isard completion powershell | Out-String");
  });
});
