import {
  type ArgumentDefinition,
  type CommandDefinition,
  type OptionDefinition,
  timeoutOption,
  YES_OPTION,
} from "../definition";

const group = "Inside a desktop";
const NAME: ArgumentDefinition = { usage: "[name]", help: "A desktop's name or id", complete: "desktop" };
const IDENTITY: OptionDefinition = {
  flags: "-i, --identity <path>",
  help: "Use this SSH key instead of ~/.ssh/id_ed25519 or ~/.ssh/id_rsa",
  complete: "file",
};
const WAIT = timeoutOption("How long to wait for the desktop to start, and then for its SSH server", 120);
const PORT = { min: 1, max: 65_535, integer: true };
const MANY: OptionDefinition[] = [
  { flags: "--all", help: "Every desktop of yours", conflicts: ["deployment"] },
  { flags: "--deployment <name>", help: "Every student's desktop in this class" },
  { flags: "--student <name>", help: "Only this student of the class; a name, user name or glob", repeatable: true },
  { flags: "--start", help: "Start stopped desktops (the default for a single desktop)" },
  { flags: "--no-start", help: "Fail on a stopped desktop (the default for several)" },
];

export const sshCommands: CommandDefinition[] = [
  {
    name: "ssh",
    group,
    summary: "Open a shell in a desktop",
    description:
      "Starts the desktop if need be, lists your key at the server's SSH bastion, and runs ssh, or the built-in client where there is none. " +
      "The bastion signs in to the guest with the user and password that the server holds; you confirm them the first time. " +
      "It carries -L and -D, but not -R, agent forwarding or X11.",
    arguments: [NAME],
    rest: "ssh arguments",
    json: true,
    options: [
      { flags: "-l, --user <user>", help: 'The guest user to save with --password (default: "user")' },
      IDENTITY,
      { flags: "--password <password>", help: "Save this guest password first, which restarts a running desktop" },
      WAIT,
      { flags: "--dry-run", help: "Do everything but connect, and print the ssh command" },
    ],
    examples: [
      ["isard ssh fedora", "Open a shell"],
      ["isard ssh fedora -- -L 8080:localhost:80", "Pass options on to ssh"],
    ],
    load: () => import("../commands/ssh"),
  },
  {
    name: "exec",
    group,
    summary: "Run a command in one desktop or many",
    description:
      "Each argument reaches the guest as it is; for pipes and wildcards, run sh -c. With one desktop, the three streams and the exit code are the guest's. " +
      "With several, 16 run at a time, each line is marked with its desktop or student, and the exit code is 1 unless all succeed.",
    arguments: [{ usage: "[name...]", help: "Desktops, by name, id or glob", complete: "desktop" }],
    rest: "command",
    json: true,
    options: [
      ...MANY,
      { flags: "--stdin", help: "With several desktops, give each a copy of the standard input (up to 32 MB)" },
      timeoutOption("Give up on a desktop, and end its command, after this long (exit code 124)"),
      IDENTITY,
    ],
    examples: [
      ["isard exec fedora -- uname -a", "Run one command"],
      ["isard exec --deployment 1smx -- sh -c 'cd exam && make test'", "Run it for a whole class"],
    ],
    load: () => import("../commands/exec"),
  },
  {
    name: "cp",
    group,
    summary: "Copy files to or from one desktop or many",
    description:
      "A guest's path is NAME:PATH, from the guest user's home. NAME may be a glob; leave it out (:PATH) with --all, --desktop or --deployment. " +
      "Files from several desktops go into a folder for each desktop or student.",
    arguments: [{ usage: "<path...>", help: "The sources, then the destination", complete: "file" }],
    json: true,
    options: [
      { flags: "-r, --recursive", help: "Copy folders with their contents" },
      { flags: "--desktop <name>", help: "A desktop that :PATH stands for", repeatable: true, complete: "desktop" },
      ...MANY,
      WAIT,
      IDENTITY,
    ],
    examples: [
      ["isard cp notes.txt fedora:Documents/", "Send a file"],
      ["isard cp -r exam : --deployment 1smx", "Hand out a folder to a class"],
      ["isard cp -r :exam results --deployment 1smx", "Collect it, a folder per student"],
    ],
    load: () => import("../commands/cp"),
  },
  {
    name: "forward",
    group,
    summary: "Reach a desktop's ports from this computer",
    description: "Runs until Ctrl-C. A local port of 0 takes any free one.",
    arguments: [
      { ...NAME, usage: "<name>" },
      { usage: "<port...>", help: "PORT, or LOCAL:GUEST" },
    ],
    json: true,
    options: [
      { flags: "--bind <address>", help: "Listen on this address; others can then connect too", default: "127.0.0.1" },
      WAIT,
      IDENTITY,
    ],
    examples: [["isard forward fedora 8080:80", "See the guest's web server at http://127.0.0.1:8080"]],
    load: () => import("../commands/forward"),
  },
  {
    name: "share",
    group,
    summary: "Give a desktop's web project a public address",
    description:
      "Anybody who has the address can reach the guest's web server. The bastion passes HTTPS through, so the certificate is the guest's own.",
    arguments: [NAME],
    json: true,
    options: [
      { flags: "--off", help: "Stop sharing", conflicts: ["status"] },
      { flags: "--status", help: "Change nothing; show the address if it is on", conflicts: ["httpPort", "httpsPort"] },
      { flags: "--http-port <port>", help: "The guest's port for http:// (80 at first)", number: PORT },
      { flags: "--https-port <port>", help: "The guest's port for https:// (443 at first)", number: PORT },
    ],
    examples: [["isard share fedora --http-port 3000", "Show a development server to the class"]],
    load: () => import("../commands/share"),
  },
  {
    name: "code",
    group,
    summary: "Open a desktop in Visual Studio Code",
    description:
      'Needs ssh and the "Remote - SSH" extension. It installs or refreshes the hosts of "isard ssh-config".',
    arguments: [NAME, { usage: "[path]", help: "A folder or file in the guest (default: the home folder)" }],
    json: true,
    options: [WAIT],
    examples: [["isard code fedora projects/web", "Edit a folder of the guest"]],
    load: () => import("../commands/code"),
  },
  {
    name: "ssh-config",
    group,
    summary: "Make each desktop an SSH host, for ssh, scp, rsync and git",
    description:
      "Prints a host isard.NAME for each desktop. --install saves them in a file of Isard's, and adds one Include line to ~/.ssh/config. " +
      "Run it again after you create or rename a desktop.",
    json: true,
    options: [
      { flags: "--install", help: "Save the hosts, and list your key on each desktop" },
      { flags: "--remove", help: "Undo --install", conflicts: ["install", "start", "identity"] },
      { flags: "--start", help: "Let a connection start a stopped desktop, also an editor's that reconnects" },
      IDENTITY,
    ],
    examples: [["isard ssh-config --install && rsync -a src/ isard.fedora:src/", "Use any SSH tool"]],
    load: () => import("../commands/ssh-config"),
  },
  {
    name: "ssh-key",
    group,
    summary: "Manage your SSH key and the bastion's",
    defaultSubcommand: "show",
    subcommands: [
      {
        name: "show",
        summary: "Show the key that Isard uses",
        json: true,
        options: [IDENTITY],
        load: () => import("../commands/ssh-key/show"),
      },
      {
        name: "publish",
        summary: "Make it your profile key (IsardVDI 17)",
        description: "The server then lists it on your desktops, and on your students', each time that they start.",
        options: [IDENTITY, YES_OPTION],
        load: () => import("../commands/ssh-key/publish"),
      },
      {
        name: "unpublish",
        summary: "Remove the key from your profile (IsardVDI 17)",
        load: () => import("../commands/ssh-key/unpublish"),
      },
      {
        name: "withdraw",
        summary: "Take this computer's key off your desktops and your profile",
        json: true,
        load: () => import("../commands/ssh-key/withdraw"),
      },
      {
        name: "forget-host",
        summary: "Forget the bastion's host key, after the administrator has changed it",
        load: () => import("../commands/ssh-key/forget-host"),
      },
    ],
  },
  {
    name: "ssh-proxy",
    hidden: true,
    summary: "Carry an SSH connection to the bastion, as ssh's ProxyCommand",
    arguments: [
      { usage: "<host>", help: "The bastion" },
      { usage: "<port>", help: "Its port" },
      { usage: "<target>", help: "The SSH user name" },
    ],
    options: [
      { flags: "--config-dir <path>", help: "The settings folder" },
      { flags: "--desktop <id>", help: "Make this desktop ready first" },
      { flags: "--start", help: "Start it if it is stopped" },
      IDENTITY,
    ],
    load: () => import("../commands/ssh-proxy"),
  },
];
