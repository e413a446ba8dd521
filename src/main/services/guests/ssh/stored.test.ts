import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../../../e2e/support/environment";
import { scratchFolder } from "../../../../../e2e/support/scratch";
import { Storage } from "../../../system/storage";
import { generateKey } from "./keys/key-format";
import { KnownHosts } from "./keys/known-hosts";
import { HostsFile } from "./openssh/hosts-file";
import { KEYS_TO_WITHDRAW_FILE, SSH_STATE_FILE } from "./ssh-state-file";

function storageWith(fixture, name) {
  const storage = new Storage(scratchFolder(), () => {});
  copyFileSync(join(ROOT, "e2e/fixtures/stored", fixture), storage.path(name));
  return storage;
}

test("ssh.json of format 1 opens, although it has a list of recent connections", async () => {
  expect(await storageWith("ssh.v1.json", "ssh.json").file(SSH_STATE_FILE).read()).toMatchObject({
    confirmed: ["0b6f1c52-7a34-4d19-9c55-2f8e6a1d3b70"],
    granted: [{ desktopId: "0b6f1c52-7a34-4d19-9c55-2f8e6a1d3b70" }],
  });
});

test("known hosts of format 1 open, and those of a newer one are left alone", async () => {
  const hosts = new KnownHosts(storageWith("ssh-known-hosts.v1.txt", "ssh_known_hosts"), () => {});
  const address = { host: "isard.example.org", port: 443 };
  const { publicKey } = generateKey("");
  await expect(hosts.verify(address, publicKey)).rejects.toMatchObject({ code: "ssh-host-key-changed" });
  writeFileSync(hosts.path, "# isard format 2\n");
  await expect(hosts.verify(address, publicKey)).rejects.toMatchObject({ code: "stored-file-newer" });
});

test("a hosts file of format 1 tells how it was installed", async () => {
  const file = new HostsFile({}, storageWith("ssh-config.v1.txt", "ssh_config"));
  expect(await file.readHeader()).toEqual({ profile: "school", start: true });
});

test("ssh-keys-to-withdraw.json of format 1 opens", async () => {
  const storage = storageWith("ssh-keys-to-withdraw.v1.json", KEYS_TO_WITHDRAW_FILE.name);
  expect((await storage.file(KEYS_TO_WITHDRAW_FILE).read()).grants).toMatchObject([{ desktopId: "0b9d1c1e-desktop" }]);
});
