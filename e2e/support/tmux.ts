import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { CLI } from "./environment";

/** A bash prompt in a tmux server of its own, on one of `newComputer`'s computers. `$ISARD` runs the built CLI. */
export function startTmux(computer, { columns = 80, rows = 24, isard = `${process.execPath} ${CLI}` } = {}) {
  // The folder is short, since a socket's path is limited to about 100 bytes.
  const folder = mkdtempSync(join(tmpdir(), "tmux-"));
  const env = { ...computer.env, ISARD: isard, PS1: "prompt$ ", HISTFILE: "/dev/null" };
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-S", join(folder, "socket"), "-f", "/dev/null", ...args], {
      env,
      cwd: computer.home,
      encoding: "utf8",
    });
  tmux("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, "bash", "--norc", "--noprofile");
  tmux("set-option", "exit-empty", "off");
  onTestFinished(() => {
    tmux("kill-server");
    rmSync(folder, { recursive: true });
  });
  const screen = (...options) => tmux("capture-pane", "-p", ...options);
  return {
    tmux,
    screen,
    /** Presses keys by tmux's names, such as `Enter` or `C-z`. Any other word is typed. */
    press: (...keys) => tmux("send-keys", "--", ...keys),
    waitFor: (wanted) => expect.poll(screen).toMatch(wanted),
    waitUntilGone: (unwanted) => expect.poll(screen).not.toMatch(unwanted),
    /** Expands a tmux format, such as `#{alternate_on}`. */
    show: (format) => tmux("display-message", "-p", format).trim(),
  };
}
