import { generateKeyPairSync } from "node:crypto";
import type { Socket } from "node:net";
import { posix } from "node:path";
import type { Duplex } from "node:stream";
import ssh2, { type Connection, type ServerChannel, type Session, type SFTPWrapper } from "ssh2";
import { connectedPair } from "../front-proxy/splice";
import { SshMessageStream } from "../ssh-message-stream";
import type { Desktop } from "../state/types";
import { Files } from "./files";
import { ShellSession } from "./session";
import { serveSftp } from "./sftp";
import type { SessionState } from "./shell-context";
import { guestPage } from "./web-page";

const readme = `This desktop is part of a demo. Its files are in memory and are gone when the demo ends.\n`;
const webPort = 80;
const deadlySignals = ["HUP", "INT", "QUIT", "KILL", "TERM"];

/** A simulated machine with an SSH server. It starts no program, opens no file and makes no connection. */
export class DemoGuest {
  readonly files = new Files();
  /** Each command that came with an `exec` request. */
  readonly commands: string[] = [];
  private readonly hostKey = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey;

  constructor(private readonly desktop: () => Desktop) {
    this.files.makeFolders("/tmp");
    this.files.write("/etc/os-release", 'NAME="Demo shell"\nID=demo\n');
    this.files.write("/proc/sys/net/ipv4/ip_forward", "0\n");
    this.files.write(posix.join(homeOf(desktop().credentials.username), "README.txt"), readme);
  }

  /** A connection to its SSH port. As `demo`, it takes the desktop's stored user name and password. */
  connect(behaviour: "demo" | "wrong-password" | "keys-only"): Duplex {
    const [near, far] = connectedPair();
    const desktop = this.desktop();
    const hostKeys = [this.hostKey.export({ type: "sec1", format: "pem" })];
    const server = new ssh2.Server({ hostKeys }, (connection) => {
      connection.on("error", () => far.destroy());
      connection.on("authentication", (attempt) => {
        const { username, password } = desktop.credentials;
        const matches = attempt.method === "password" && attempt.username === username && attempt.password === password;
        if (matches && behaviour === "demo") attempt.accept();
        else attempt.reject(behaviour === "keys-only" ? ["publickey"] : ["publickey", "password"]);
      });
      const shells = new Set<ShellSession>();
      connection.on("close", () => {
        for (const shell of shells) shell.kill("HUP");
      });
      connection.on("session", (accept) => this.serveSession(accept(), desktop, shells));
      serveWebPage(connection, desktop);
    });
    server.injectSocket(far as Socket);
    return near;
  }

  private serveSession(session: Session, { name, ip, credentials }: Desktop, shells: Set<ShellSession>): void {
    const { files } = this;
    const user = credentials.username;
    const home = homeOf(user);
    const machine: Omit<SessionState, "interruption"> = { files, user, hostname: hostnameOf(name), address: ip ?? "" };
    const variables = new Map<string, string>();
    let running: ShellSession | undefined;
    let inputEndedEarly = false;
    const start = (channel: ServerChannel, command?: string): void => {
      if (command !== undefined) this.commands.push(command);
      const shell = new ShellSession(channel, machine, home, variables);
      running = shell;
      shells.add(shell);
      if (inputEndedEarly) channel.push(null);
      void shell.run(command).then(() => shells.delete(shell));
    };
    if (!files.find(home) && files.find("/home")?.isFolder) files.makeFolder(home);

    // `accept` is undefined for a request that wants no reply.
    session.on("pty", (accept, _reject, { rows, cols }) => {
      machine.size = { rows: rows || 24, cols: cols || 80 };
      accept?.();
    });
    session.on("env", (accept, _reject, { key, val }) => {
      variables.set(key, val);
      accept?.();
    });
    session.on("window-change", (_accept, _reject, { rows, cols }) => running?.resize(rows, cols));
    session.on("signal", (_accept, _reject, signal) => {
      if (deadlySignals.includes(signal.name)) running?.kill(signal.name);
    });
    // As under sshd, only a terminal hangs up. A command still gets the input that was sent before the close.
    session.on("close", () => machine.size && running?.kill("HUP"));
    session.on("eof", () => {
      if (running) return;
      // The real bastion may pass an EOF on ahead of the request, which sshd takes and ssh2 would refuse.
      inputEndedEarly = true;
      Object.assign(session, { _ending: false });
    });
    session.on("shell", (accept) => start(accept()));
    session.on("exec", (accept, _reject, { command }) => start(accept(), command));
    session.on("sftp", (accept) => {
      const sftp = accept();
      serveSftp(sftp, files, home, user);
      session.on("eof", () => endSftp(sftp));
    });
  }
}

/** Sends SFTP's exit status. scp treats a missing one as a failure, and ssh2 has no call to send it. */
function endSftp(sftp: SFTPWrapper): void {
  new SshMessageStream(sftp).sendExitStatus((sftp as unknown as { outgoing: { id: number } }).outgoing.id, 0);
  sftp.end();
}

/** Serves a small web page, so that a port forward can be tried. */
function serveWebPage(connection: Connection, { name }: Desktop): void {
  connection.on("tcpip", (accept, reject, { destPort }) => {
    if (destPort !== webPort) return reject();
    const body = guestPage(name, webPort);
    const head = `Content-Type: text/html; charset=utf-8\r\nContent-Length: ${Buffer.byteLength(body)}\r\nConnection: close`;
    const channel = accept();
    channel.once("data", () => channel.end(`HTTP/1.1 200 OK\r\n${head}\r\n\r\n${body}`));
  });
}

const homeOf = (user: string): string => `/home/${user.replace(/\W/g, "_") || "user"}`;

function hostnameOf(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[a-z\d]+/g)?.join("-") ?? "demo";
}
