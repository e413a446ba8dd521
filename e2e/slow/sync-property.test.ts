import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { isBackupName } from "../../src/main/services/guests/ssh/transfer/file-names";
import { SftpClient } from "../../src/main/services/guests/ssh/transfer/sftp-client";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";
import { newSyncLab, treeOf } from "../support/sync-lab";

// The names are few, so that steps often meet: a file becomes a folder, or is renamed to another case.
const path = fc
  .array(fc.constantFrom("a", "A", "l'aula à.txt", "-x"), { minLength: 1, maxLength: 3 })
  .map((names) => names.join("/"));
const step = fc.record({
  kind: fc.constantFrom("write", "write", "edit", "edit", "rename", "delete", "mkdir", "chmod", "edit in guest"),
  path,
  /** Picks one of the paths that exist. */
  pick: fc.nat(),
  size: fc.constantFrom(0, 8, 8, 300_000),
});
const round = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 8 }),
  /** The number of SFTP requests after which the connection is cut. */
  cutAfter: fc.option(fc.nat(30), { freq: 3 }),
});
const scenario = fc.array(round, { minLength: 3, maxLength: 4 });

/** Clears the way for a new entry, whatever is at its path or above it. */
function makeRoom(root, relative) {
  for (let above = dirname(relative); above !== "."; above = dirname(above)) {
    const whole = join(root, above);
    if (existsSync(whole) && !statSync(whole).isDirectory()) rmSync(whole);
  }
  rmSync(join(root, relative), { recursive: true, force: true });
  mkdirSync(dirname(join(root, relative)), { recursive: true });
}

const withoutBackups = (tree) =>
  Object.fromEntries(Object.entries(tree).filter(([each]) => !each.split("/").some(isBackupName)));

describe.skipIf(lacksSshd()).each(GENERATIONS)("on %s", (api) => {
  test("after random changes and cut connections the trees are equal, and no edit in the guest is lost", async () => {
    const lab = await newSyncLab(api);
    let [runs, versions, cuts] = [0, 0, 0];
    let requestsLeft = null;
    const request = SftpClient.prototype.request;
    // The request is sent and its reply is lost, which leaves the sync unsure of what happened.
    vi.spyOn(SftpClient.prototype, "request").mockImplementation(function (...args) {
      const reply = request.apply(this, args);
      if (requestsLeft === null || requestsLeft-- !== 0) return reply;
      const { connection } = this;
      return reply.then(() => {
        connection.drop();
        throw connection.lostError();
      });
    });

    const check = async (rounds) => {
      const name = `run${runs++}`;
      const [here, there] = [join(lab.here, name), join(lab.guest.home, name)];
      mkdirSync(here);
      const sync = () => lab.sync({ source: here, destination: name, delete: true });
      const content = (size) => String(++versions).padStart(size, ".").slice(0, size);
      const guestEdits = new Map();
      const apply = ({ kind, path, pick, size }) => {
        const root = kind === "edit in guest" ? there : here;
        const entries = Object.entries(withoutBackups(treeOf(root)));
        const choices = kind === "rename" || kind === "delete" ? entries : entries.filter(([, text]) => text !== "/");
        const [picked, text] = choices[pick % choices.length] ?? [];
        if (kind === "write" || kind === "mkdir") {
          makeRoom(here, path);
          if (kind === "mkdir") mkdirSync(join(here, path));
          else writeFileSync(join(here, path), content(size));
        } else if (!picked || picked.endsWith(".part")) return;
        else if (kind === "delete") rmSync(join(here, picked), { recursive: true });
        else if (kind === "chmod") chmodSync(join(here, picked), statSync(join(here, picked)).mode ^ 0o111);
        else if (kind === "rename") {
          renameSync(join(here, picked), `${here}.moving`);
          makeRoom(here, path);
          renameSync(`${here}.moving`, join(here, path));
        } else {
          // An edit keeps the size, and comes within the second of the last sync.
          const edited = content(text.length || 8);
          writeFileSync(join(root, picked), edited);
          if (root === there) guestEdits.set(edited, picked).delete(text);
        }
      };

      await sync();
      for (const { steps, cutAfter } of rounds) {
        steps.forEach(apply);
        requestsLeft = cutAfter;
        await sync().catch((error) => {
          expect(error.code).toBe("ssh-connection-lost");
          cuts++;
        });
        requestsLeft = null;
        await expect.poll(lab.guest.openConnections).toBe(0);
      }
      expect((await sync()).error).toBeUndefined();

      const [local, guest] = [treeOf(here), treeOf(there)];
      const backups = Object.keys(guest).filter((each) => !(each in withoutBackups(guest)));
      const holdsBackup = (folder) => backups.some((backup) => backup.startsWith(`${folder}/`));
      const synced = Object.entries(withoutBackups(guest)).filter(([each]) => each in local || !holdsBackup(each));
      expect(Object.fromEntries(synced)).toEqual(local);
      for (const each of Object.keys(local))
        if (local[each] !== "/") expect(statSync(join(there, each)).mode, each).toBe(statSync(join(here, each)).mode);
      // The backups hold the guest's edits, and nothing else.
      const kept = backups.map((each) => guest[each]).filter((text) => text !== "/");
      expect(kept.sort()).toEqual([...guestEdits.keys()].sort());
    };
    const { FC_RUNS = 10, FC_SEED = GENERATIONS.indexOf(api) } = process.env;
    await fc.assert(fc.asyncProperty(scenario, check), {
      seed: Number(FC_SEED),
      numRuns: Number(FC_RUNS),
      endOnFailure: true,
    });
    expect(cuts).toBeGreaterThan(0);
  });
});
