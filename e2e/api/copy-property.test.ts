import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodePath } from "../../src/main/services/guests/ssh/transfer/path-bytes";
import { afterBytes, newCopyLab } from "../support/copy-lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const NAMES = [
  "a",
  "A",
  "-rf",
  "l'aula *?",
  "two\nlines",
  "pr\udce0ctica",
  "à",
  "a\u0300",
  "a\\b:c",
  ".x",
  "😀",
  "n".repeat(250),
];
const name = fc.constantFrom(...NAMES);
const size = fc.constantFrom(0, 1, 700, 40_000, 261_120, 261_121, 600_000);

const file = fc.record({
  path: fc
    .tuple(fc.array(name, { maxLength: 2 }), name)
    .map(([folders, last]) => join(...folders.map((each) => `${each}.d`), last)),
  size,
  mode: fc.constantFrom(0o644, 0o644, 0o755, 0o600, 0o444, 0),
  fate: fc.constantFrom("stays", "stays", "changes", "vanishes", "is a link", "is a broken link"),
  newSize: size,
  isAtDestination: fc.boolean(),
});
const scenario = fc.record({
  files: fc.uniqueArray(file, { minLength: 3, maxLength: 12, selector: ({ path }) => path }),
  isUpload: fc.boolean(),
  keepExisting: fc.boolean(),
  hasDestination: fc.boolean(),
  ending: fc.constantFrom("none", "none", "cancel", "cut"),
  editAt: fc.nat(100),
  endAt: fc.nat(100),
});

function write(path, content) {
  mkdirSync(encodePath(dirname(path)), { recursive: true });
  writeFileSync(encodePath(path), content);
}

const contentOf = (path) => (existsSync(encodePath(path)) ? readFileSync(encodePath(path), "latin1") : undefined);
const version = (label, length) => label.repeat(length).slice(0, length);

describe.skipIf(lacksSshd()).each(GENERATIONS)("on %s", (api) => {
  test("every file arrives as one of its versions or is listed as left out, and nothing that existed is lost", async () => {
    const lab = await newCopyLab(api);
    let runs = 0;
    const check = async ({ files, isUpload, keepExisting, hasDestination, ending, editAt, endAt }) => {
      const run = `run${runs++}`;
      const [from, to] = (isUpload ? [lab.here, lab.guest.home] : [lab.guest.home, lab.here]).map((root) =>
        join(root, run),
      );
      const old = files.filter((each) => hasDestination && each.isAtDestination);
      mkdirSync(to);
      for (const { path } of old) write(join(to, "work", path), "old");
      if (hasDestination) write(join(to, "work/unrelated"), "old");
      for (const [index, { path, size, mode, fate }] of files.entries()) {
        const [source, linked] = [join(from, "work", path), join(from, `linked${index}`)];
        mkdirSync(encodePath(dirname(source)), { recursive: true });
        if (fate.endsWith("link")) symlinkSync(linked, encodePath(source));
        if (fate === "is a broken link") continue;
        write(source, version(`${index}a`, size));
        chmodSync(encodePath(source), fate === "changes" ? mode | 0o200 : mode);
      }
      // Old times make each edit visible to SFTP, whose times are whole seconds.
      lab.inGuest(`find '${from}' -type f -exec touch -d 2020-01-01 {} +`);

      const edit = () => {
        for (const [index, { path, fate, newSize }] of files.entries()) {
          if (fate === "changes") write(join(from, "work", path), version(`${index}b`, newSize));
          if (fate === "vanishes") rmSync(encodePath(join(from, "work", path)));
        }
      };
      const controller = new AbortController();
      const end = { none() {}, cancel: () => controller.abort(), cut: () => process.kill(lab.sftpPid(), "SIGKILL") };
      const total = files.reduce((sum, each) => sum + (each.fate === "is a broken link" ? 0 : each.size), 0);
      const steps = [afterBytes((total * editAt) / 200, edit), afterBytes((total * endAt) / 100, end[ending])];
      const progress = (event) => {
        for (const step of steps) step.progress(event);
      };
      const copy = isUpload ? lab.upload : lab.download;
      const { ok, report } = await copy(`${run}/work`, run, { keepExisting }, { signal: controller.signal, progress });

      if (ending === "none") expect(report.error).toBeUndefined();
      else expect([undefined, ending === "cut" ? "ssh-connection-lost" : "cancelled"]).toContain(report.error?.code);
      const [folder = "work"] = readdirSync(to);
      const isWhole = !report.leftOut.some(({ reason }) => reason === "interrupted");
      if (hasDestination) expect(contentOf(join(to, "work/unrelated"))).toBe("old");
      else if (!isWhole && existsSync(join(to, folder))) expect(folder).toBe("work.incomplete");
      for (const [index, each] of files.entries()) {
        const path = `work/${each.path}`;
        const versions = [version(`${index}a`, each.size), version(`${index}b`, each.newSize)];
        const moved = report.renamed.find((entry) => path.startsWith(`${entry.path}/`));
        const arrived = contentOf(join(to, moved ? moved.to + path.slice(moved.path.length) : path));
        const reason = report.leftOut.find((entry) => entry.path === path)?.reason;
        const before = old.includes(each) ? "old" : undefined;
        if (keepExisting && before) expect(arrived).toBe("old");
        // The reply to a rename can be lost in a cut, so that a file that is listed has arrived all the same.
        const allowed =
          reason || report.kept.includes(path) ? [before, ...(reason === "interrupted" ? versions : [])] : versions;
        expect(allowed.includes(arrived), JSON.stringify({ path, reason })).toBe(true);
        if (reason && reason !== "broken-link") expect(ok).toBe(false);
        if (ending === "none" && each.mode !== 0 && ["stays", "changes", "is a link"].includes(each.fate))
          expect(reason).toBeUndefined();
      }
    };
    const { FC_RUNS = 8, FC_SEED = GENERATIONS.indexOf(api) } = process.env;
    await fc.assert(fc.asyncProperty(scenario, check), {
      seed: Number(FC_SEED),
      numRuns: Number(FC_RUNS),
      endOnFailure: true,
    });
  });
});
