import { execFileSync, spawn } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { sha512Crypt } from "../../src/main/services/seeds/sha512-crypt";
import { lacks, programPath } from "./programs";

const NOBODY = 65534;

/** The path of libnss-wrapper, which gives sshd an account that this computer does not have. */
function nssWrapper() {
  const folders = existsSync("/usr/lib") ? readdirSync("/usr/lib").map((name) => join("/usr/lib", name)) : [];
  const candidates = ["/usr/lib64", "/usr/lib", ...folders].map((folder) => join(folder, "libnss_wrapper.so"));
  return candidates.find((path) => existsSync(path)) ?? "/usr/lib/libnss_wrapper.so";
}

/** The path of the stand-alone SFTP server. Under nss_wrapper, sshd's `internal-sftp` lists a folder twice. */
function sftpServer() {
  const candidates = ["lib/openssh", "libexec/openssh", "lib/ssh"].map((folder) => `/usr/${folder}/sftp-server`);
  return candidates.find((path) => existsSync(path)) ?? candidates[0];
}

/** Whether the programs are missing, for `skipIf`. */
export const lacksSshd = () => lacks("sshd", nssWrapper(), sftpServer());

/** Runs one sshd per connection, as inetd does: it needs no port of its own, and it ends with its connection. */
async function perConnection(configFile, options) {
  const children = new Set();
  const server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => {
    const stdio = [socket, socket, "ignore"];
    const child = spawn(programPath("sshd"), ["-i", "-e", "-f", configFile], { ...options, stdio });
    children.add(child.on("exit", () => children.delete(child)));
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, children, stopListening: () => server.close() };
}

/**
 * A real OpenSSH server that takes a password, with a scratch home. Put it behind the bastion with
 * `sim.bastion.guests.use(guest)`, or `use(guest, "desktop-001")`. The caller closes it.
 * Under root it runs as nobody: make its files with `write`, or call `adopt` after making them.
 */
export async function startSshd({
  username = "isard",
  password = "pirineus",
  shell = "/bin/bash",
  config = [],
  launch = perConnection,
} = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "isard-guest-")));
  const [home, passwd, group, configFile, hostKey] = ["home", "passwd", "group", "config", "key"].map((name) =>
    join(folder, name),
  );
  const isRoot = process.getuid() === 0;
  const [uid, gid] = isRoot ? [NOBODY, NOBODY] : [process.getuid(), process.getgid()];
  const accounts = { LD_PRELOAD: nssWrapper(), NSS_WRAPPER_PASSWD: passwd, NSS_WRAPPER_GROUP: group };
  const adopt = () => void (isRoot && execFileSync("chown", ["-Rh", `${uid}:${gid}`, folder]));
  const setPassword = (text) =>
    writeFileSync(passwd, `${username}:${sha512Crypt(text, "guest")}:${uid}:${gid}::${home}:${shell}\n`);

  mkdirSync(home);
  setPassword(password);
  writeFileSync(group, `${username}:x:${gid}:\n`);
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  writeFileSync(hostKey, privateKey.export({ type: "sec1", format: "pem" }), { mode: 0o600 });
  // sshd takes the first value of each keyword, so the caller's lines win.
  const lines = [
    ...config,
    `HostKey ${hostKey}`,
    "UsePAM no",
    "PasswordAuthentication yes",
    "PrintMotd no",
    "PrintLastLog no",
    "AcceptEnv LANG LC_*",
    `Subsystem sftp ${sftpServer()}`,
    `SetEnv ${Object.entries(accounts)
      .map((pair) => pair.join("="))
      .join(" ")}`,
  ];
  writeFileSync(configFile, `${lines.join("\n")}\n`);
  adopt();

  const { port, children, stopListening } = await launch(configFile, { env: accounts, uid, gid });

  return {
    port,
    home,
    username,
    setPassword,
    adopt,
    processIds: () => [...children].map(({ pid }) => pid),
    openConnections: () => children.size,
    dropConnections: () => [...children].map((child) => child.kill()),
    /** Writes a file below the home, with its folders, and returns its path. */
    write(name, content) {
      const path = join(home, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      adopt();
      return path;
    },
    async close() {
      stopListening();
      await Promise.all([...children].map((child) => child.kill() && once(child, "exit")));
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
