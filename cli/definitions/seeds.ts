import { type CommandDefinition, GIGABYTES, type OptionDefinition, timeoutOption } from "../definition";

const OUTPUT: OptionDefinition = {
  flags: "-o, --output <file>",
  help: "Where to write the image",
  required: true,
  complete: "file",
};

const seed: CommandDefinition = {
  name: "seed",
  group: "Teaching",
  summary: "Make a seed: an ISO image that answers an installer's questions",
  subcommands: [
    {
      name: "cidata",
      summary: "Build a cloud-init seed, as for Ubuntu Server",
      options: [
        { flags: "--user-data <file>", help: "Any user-data that cloud-init takes", required: true, complete: "file" },
        { flags: "--meta-data <file>", help: "Its meta-data; empty if left out", complete: "file" },
        OUTPUT,
        { flags: "--no-check", help: "Take the files even if cloud-init seems bound to ignore them" },
      ],
      json: true,
      examples: [["isard seed cidata --user-data ubuntu.yaml -o seed.iso", "Build a seed labelled CIDATA"]],
      load: () => import("../commands/seed/cidata"),
    },
    {
      name: "oemdrv",
      summary: "Build a kickstart seed, as for Fedora Server",
      options: [{ flags: "--kickstart <file>", help: "The kickstart file", required: true, complete: "file" }, OUTPUT],
      json: true,
      examples: [["isard seed oemdrv --kickstart fedora.ks -o seed.iso", "Build a seed labelled OEMDRV"]],
      load: () => import("../commands/seed/oemdrv"),
    },
    {
      name: "publish",
      summary: "Have a seed server build and host a seed, and print its address",
      description:
        "The password is sent to the seed server, which keeps its hash. The same fields give the same address.",
      options: [
        {
          flags: "--kind <kind>",
          help: "oemdrv for Fedora Server, cidata for Ubuntu Server",
          choices: ["oemdrv", "cidata"],
          required: true,
        },
        { flags: "--hostname <name>", help: "The guest's host name", required: true },
        { flags: "--username <user>", help: "The administrator account to make in the guest", required: true },
        { flags: "--password <password>", help: "Its password; other users of this computer can see a flag" },
        { flags: "--password-stdin", help: "Read the password from standard input", conflicts: ["password"] },
        { flags: "--ssh-key <key>", help: 'A public key for that account, or "" for none' },
        {
          flags: "--ssh-key-file <file>",
          help: "Read it from a file; otherwise ~/.ssh/id_ed25519.pub or ~/.ssh/id_rsa.pub",
          conflicts: ["sshKey"],
          complete: "file",
        },
        { flags: "--locale <locale>", help: "The guest's locale; otherwise en_US.UTF-8" },
        { flags: "--keyboard <layout>", help: "Its keyboard; otherwise us" },
        { flags: "--timezone <zone>", help: "Its time zone; otherwise Europe/Madrid" },
        { flags: "--server <url>", help: "The seed server; otherwise ISARD_API, or https://isard.xtec.dev" },
        { flags: "--token <token>", help: "Its token; otherwise ISARD_SEED_TOKEN" },
      ],
      json: true,
      examples: [["isard seed publish --kind oemdrv --hostname aula --username alumne", "Publish a Fedora seed"]],
      load: () => import("../commands/seed/publish"),
    },
  ],
};

const serve: CommandDefinition = {
  name: "serve",
  group: "Tools",
  summary: "Run a seed and release server for your school",
  description:
    "Serves plain HTTP, for a TLS proxy to put in front of. Publishers need the token in ISARD_SEED_TOKEN; without it, the server makes one and says where it keeps it.",
  options: [
    { flags: "--host <address>", help: "The address to listen on", default: "127.0.0.1" },
    {
      flags: "--port <port>",
      help: "The port; 0 takes a free one",
      default: 8080,
      number: { min: 0, max: 65_535, integer: true },
    },
    { flags: "--public-url <url>", help: "The https address at which the proxy serves it" },
    { flags: "--data-dir <folder>", help: "Where to keep its files; otherwise with the settings", complete: "file" },
    {
      flags: "--expire-hours <hours>",
      help: "How long a seed lasts after it was last published",
      default: 24,
      number: { min: 0.1, max: 8760 },
    },
    { flags: "--max-seeds <count>", help: "How many seeds to hold", default: 1000, number: { min: 1, integer: true } },
    {
      flags: "--rate-limit <count>",
      help: "Publishing requests a minute from one address",
      default: 60,
      number: { min: 1, integer: true },
    },
    { flags: "--trust-proxy", help: "Take the client's address from the proxy's X-Forwarded-For" },
    { flags: "--releases <folder>", help: "Also serve installers and updates from this folder", complete: "file" },
  ],
  json: true,
  examples: [["isard serve --public-url https://seeds.example.org --trust-proxy", "Serve behind a TLS proxy"]],
  load: () => import("../servers/serve"),
};

/** Mounted in the `template` group. */
export const templateCreate: CommandDefinition = {
  name: "create",
  summary: "Install a system from an ISO, ready to become a template",
  description:
    "Has the server download the installer, makes a desktop that boots it, waits for the installation, then takes the discs out. Only Fedora Server with a seed installs with nobody present. If it is interrupted, the same command continues it.",
  options: [
    {
      flags: "--source <system>",
      help: "Install its newest stable release; otherwise a menu asks",
      choices: ["fedora-server", "fedora-workstation", "ubuntu-server"],
    },
    { flags: "--iso-url <url>", help: "Install from this https address instead", conflicts: ["source"] },
    { flags: "--seed-url <url>", help: "Attach the seed at this https address as a second disc" },
    { flags: "-n, --name <name>", help: "The desktop's and the template's name; otherwise like fedora-server-44" },
    { flags: "--guest-user <user>", help: "The account that the seed makes, for `isard ssh` to sign in as" },
    { flags: "--password-stdin", help: "Read that account's password from standard input" },
    { flags: "--vcpus <count>", help: "Processors; otherwise 4", number: { min: 1, integer: true } },
    { flags: "--memory <GiB>", help: "Memory; otherwise 8", number: { min: 0.025, unit: GIGABYTES } },
    { flags: "--disk <GB>", help: "Disk size; otherwise 100", number: { min: 1, integer: true, unit: GIGABYTES } },
    { flags: "--disk-bus <bus>", help: "Disk bus; otherwise virtio" },
    { flags: "--unattended", help: "Wait for the guest to power off, instead of for Enter" },
    timeoutOption("How long --unattended waits for that, and the most that any other step may take", 3600),
    { flags: "--promote", help: "Make a template of the installed desktop" },
  ],
  json: true,
  examples: [
    ["isard template create", "Choose a system, and install it on its screen"],
    [
      'isard template create --source fedora-server --seed-url "$URL" --guest-user alumne --unattended --promote',
      "From a seed to a template",
    ],
  ],
  load: () => import("../commands/template/create"),
};

export const seedsCommands: CommandDefinition[] = [seed, serve];
