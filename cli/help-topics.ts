import type { HelpSection } from "./help";

export interface HelpTopic extends HelpSection {
  /** The topic's name in `isard help NAME`. */
  name: string;
  summary: string;
}

export const HELP_TOPICS: HelpTopic[] = [
  {
    name: "environment",
    summary: "The environment variables that isard reads",
    title: "Environment",
    rows: [
      ["ISARD_URL", "The server. With no profile and no address, Gencat's."],
      ["ISARD_PROFILE", "A saved server and account, as with --profile. It outranks ISARD_URL."],
      ["ISARD_USERNAME", "The user name for the server's own form. Also read from .env."],
      ["ISARD_PASSWORD", "Its password. Also read from .env."],
      ["ISARD_CATEGORY", "The category or school to sign in to."],
      ["GENCAT_USERNAME", "The user name of a school's Microsoft account. Also read from .env."],
      ["GENCAT_PASSWORD", "Its password. Also read from .env."],
      ["ISARD_TOKEN", "An API key, used in place of a session and never stored."],
      ["ISARD_CONFIG_DIR", "The settings folder, in place of ~/.config/isard."],
      ["ISARD_BROWSER", "The Edge, Chrome or Chromium that `isard login --browser` opens."],
      ["ISARD_VPN_SSH_PORT", "The SSH port of desktops that are reached through the VPN, in place of 22."],
      ["ISARD_HTTP_TIMEOUT", "Seconds to wait for a connection and for a reply, in place of 15 and 30."],
      ["ISARD_API", "The seed server of `isard seed publish`."],
      ["ISARD_SEED_TOKEN", "That server's token."],
      ["ISARD_FEDORA_RELEASES_URL", "Where `isard template create` reads Fedora's releases.json."],
      ["ISARD_UBUNTU_RELEASES_URL", "Where it reads Ubuntu's list of releases."],
      ["ISARD_BASE_URL", "The update server, in place of the one built in."],
      ["ISARD_SKIP_UPDATE_CHECK", "Set to 1, nothing looks for updates in the background."],
      ["HTTPS_PROXY", "An HTTP proxy for every connection, SSH included. ALL_PROXY is read too."],
      ["NO_PROXY", "Hosts, domains and address ranges to reach without the proxy."],
      ["NODE_EXTRA_CA_CERTS", "A file of further certificate authorities to trust."],
      ["NO_COLOR", "Any value turns colour off."],
    ],
  },
  {
    name: "exit-codes",
    summary: "What each exit code means",
    title: "Exit status",
    rows: [
      ["0", "Done."],
      ["1", "Failed. With several desktops, at least one failed."],
      ["2", "Wrong usage, or an answer was needed and there was no terminal to ask on."],
      ["4", "Not signed in."],
      ["124", "Timed out."],
      ["130", "Interrupted, or a question was dismissed."],
      ["other", "`isard exec` and `isard ssh` pass on the guest's code, and an extension its own."],
    ],
  },
];
