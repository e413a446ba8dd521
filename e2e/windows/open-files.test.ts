import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { saveLinks } from "../../src/main/services/classes/links-csv";
import { fileError } from "../../src/main/system/files";
import { newComputer } from "../support/cli";

test("on Windows a refused rename or a busy file is a file in use, and a refused open is not", () => {
  const codeOf = (code, syscall) => fileError(Object.assign(new Error(code), { code, syscall }), "a.csv").code;
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  const onWindows = [codeOf("EPERM", "rename"), codeOf("EBUSY", "open"), codeOf("EPERM", "open")];
  platform.mockReturnValue("linux");
  const onLinux = codeOf("EPERM", "rename");
  platform.mockRestore();
  expect([...onWindows, onLinux]).toEqual(["file-in-use", "file-in-use", "file-denied", "file-denied"]);
});

test.runIf(process.platform === "win32")("a file that is held open, as by Excel, is named and kept", async () => {
  const computer = newComputer();
  const path = join(computer.home, "links.csv");
  writeFileSync(path, "before");
  const hold = "$file = [IO.File]::Open($env:HELD, 'Open', 'ReadWrite', 'Read'); 'held'; [Console]::In.ReadLine()";
  const holder = computer.spawn("powershell", ["-NoProfile", "-Command", hold], { env: { HELD: path }, input: null });
  await holder.waitFor("held");
  await expect(saveLinks(path, [])).rejects.toMatchObject({ code: "file-in-use" });
  holder.child.stdin.end("\n");
  await holder.done;
  expect(readFileSync(path, "utf8")).toBe("before");
  expect(readdirSync(computer.home).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});
