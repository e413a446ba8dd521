import type { Message } from "../../../common/messages/message";
import type { LegacyDesktops } from "../desktops/legacy";
import { Coursework } from "../guests/run-on-many";
import { SshAccessProvider } from "../guests/ssh/bastion/prepare-access";
import { SshConnector } from "../guests/ssh/bastion/ssh-connector";
import { BastionTargets } from "../guests/ssh/bastion/targets";
import { RemoteExec } from "../guests/ssh/exec/remote-exec";
import { GuestAccounts, type SaveCredentials } from "../guests/ssh/guest-credentials";
import { SshIdentities } from "../guests/ssh/keys/identities";
import { KeyGrants } from "../guests/ssh/keys/key-grants";
import { Keyring } from "../guests/ssh/keys/keyring";
import { KnownHosts } from "../guests/ssh/keys/known-hosts";
import { OpenPorts } from "../guests/ssh/open-ports";
import { SshConfigHosts } from "../guests/ssh/openssh/hosts";
import { HostsFile } from "../guests/ssh/openssh/hosts-file";
import { SystemSsh } from "../guests/ssh/openssh/system-ssh";
import { VsCodeLauncher } from "../guests/ssh/openssh/vscode";
import { PortForwarder } from "../guests/ssh/port-forwarder";
import { RemoteShells } from "../guests/ssh/remote-shells";
import { SSH_STATE_FILE } from "../guests/ssh/ssh-state-file";
import { FileBrowser } from "../guests/ssh/transfer/file-browser";
import { FileTransfer } from "../guests/ssh/transfer/file-transfer";
import { WebSharing } from "../guests/web-sharing";
import type { ServerServices } from "./server";

/** What is done inside a desktop, over SSH. */
export interface Guests {
  readonly knownHosts: KnownHosts;
  readonly hostsFile: HostsFile;
  readonly targets: BastionTargets;
  readonly routes: SshAccessProvider;
  readonly links: SshConnector;
  readonly keys: KeyGrants;
  readonly accounts: GuestAccounts;
  readonly shells: RemoteShells;
  readonly commands: RemoteExec;
  readonly copies: FileTransfer;
  readonly forwards: PortForwarder;
  readonly ports: OpenPorts;
  readonly files: FileBrowser;
  readonly shares: WebSharing;
  readonly hosts: SshConfigHosts;
  readonly editor: VsCodeLauncher;
  readonly systemSsh: SystemSsh;
  readonly coursework: Coursework;
}

interface GuestsDeps {
  legacy: LegacyDesktops;
}

export function createGuests(server: ServerServices, { legacy: desktops }: GuestsDeps): Guests {
  const { frontEnd, storage, storedAccount, profile, api, transport, connector, closeStack } = server;
  const { environment, prompter, log } = frontEnd;
  const notify = (notice: Message): void => prompter.notify(notice);
  const state = storedAccount.file(SSH_STATE_FILE);
  const identities = new SshIdentities(environment, storage, notify);
  const knownHosts = new KnownHosts(storage, frontEnd.announceHostKeys ? notify : (notice) => log(notice.text));
  const hostsFile = new HostsFile(environment, storage);
  const targets = new BastionTargets(api, profile.origin, state);
  const routes = new SshAccessProvider(targets, identities, desktops);
  const keyring = new Keyring(environment);
  const generation = () => transport.generation();
  const links = closeStack.add(new SshConnector({ routes, targets, keyring, knownHosts, connector, generation }));
  const saveCredentials: SaveCredentials = (desktop, credentials, ctx) => desktops.edit(desktop, { credentials }, ctx);
  const commands = new RemoteExec(links);
  const copies = new FileTransfer(links, environment.platform);
  const forwards = new PortForwarder(links);
  const knownHostsPath = knownHosts.path;
  const hosts = new SshConfigHosts({
    environment,
    desktops,
    targets,
    identities,
    file: hostsFile,
    knownHostsPath,
    profile: profile.name,
  });
  return {
    knownHosts,
    hostsFile,
    targets,
    routes,
    links,
    keys: new KeyGrants(api, targets, identities, state),
    accounts: new GuestAccounts(desktops, saveCredentials, links, state),
    shells: new RemoteShells(links, desktops),
    commands,
    copies,
    forwards,
    ports: new OpenPorts(forwards, prompter),
    files: closeStack.add(new FileBrowser(links, desktops, environment)),
    shares: new WebSharing(targets),
    hosts,
    editor: new VsCodeLauncher(environment, links, hosts, hostsFile),
    systemSsh: new SystemSsh(environment, knownHostsPath, connector),
    coursework: new Coursework(copies, commands, environment),
  };
}
