import type { Message } from "../../../common/messages/message";
import type { checkActions } from "../checks/actions";
import type { EditDesktopInput } from "../desktops/edit";
import { guestActions } from "../guests/actions";
import type { classBastion } from "../guests/class-bastion";
import type { customDomains } from "../guests/custom-domains";
import type { GuestsDeps } from "../guests/deps";
import { FileBrowser } from "../guests/file-browser";
import { OpenPorts } from "../guests/ports";
import { SshAccessProvider } from "../guests/ssh/bastion/prepare-access";
import { SshConnector } from "../guests/ssh/bastion/ssh-connector";
import { BastionTargets } from "../guests/ssh/bastion/targets";
import { SshIdentities } from "../guests/ssh/keys/identities";
import { KnownHosts } from "../guests/ssh/keys/known-hosts";
import { HostsFile } from "../guests/ssh/openssh/hosts-file";
import { SystemSsh } from "../guests/ssh/openssh/system-ssh";
import { KEYS_TO_WITHDRAW_FILE, SSH_STATE_FILE } from "../guests/ssh/ssh-state-file";
import { SshKeys } from "../guests/ssh-keys";
import { type BoundActions, bindActions } from "../operations/bind-actions";
import type { OperationContext } from "../operations/operation-context";
import { once } from "./lifetime";
import type { ServerServices } from "./server";

/** What is done inside a desktop, over SSH. */
export interface Guests extends BoundActions<typeof guestActions> {
  readonly keys: SshKeys;
  readonly ports: Omit<OpenPorts, "close">;
  readonly files: Omit<FileBrowser, "close">;
  loadBastionSettings(): Promise<
    BoundActions<{ classBastion: typeof classBastion; customDomains: typeof customDomains }>
  >;
  loadChecks(): Promise<BoundActions<typeof checkActions>>;
}

interface DesktopServices extends Pick<GuestsDeps, "desktops" | "finder" | "classes" | "classDesktops" | "power"> {
  editDesktop(input: EditDesktopInput, ctx: OperationContext): Promise<unknown>;
}

export function createGuestsDeps(server: ServerServices, desktopServices: DesktopServices): GuestsDeps {
  const { frontEnd, storage, storedAccount, profile, host, api, transport, connector, closeStack } = server;
  const { environment, prompter, log } = frontEnd;
  const notify = (notice: Message): void => prompter.notify(notice);
  const stateFile = storedAccount.file(SSH_STATE_FILE);
  const identities = new SshIdentities(environment, storage, notify);
  const knownHosts = new KnownHosts(storage, frontEnd.announceHostKeys ? notify : (notice) => log(notice.text));
  const targets = new BastionTargets(api, profile.origin, stateFile);
  const accessProvider = new SshAccessProvider(targets, identities, desktopServices.power);
  const loadKeyring = once(async () => new (await import("../guests/ssh/keys/keyring")).Keyring(environment));
  const loadDirect = once(async () =>
    (await import("./direct-ssh")).createDirectSsh(server, { accessProvider, knownHosts }),
  );
  const generation = () => transport.generation();
  return {
    ...desktopServices,
    api,
    host,
    environment,
    storage,
    storedAccount,
    stateFile,
    keysToWithdraw: storage.file(KEYS_TO_WITHDRAW_FILE),
    accountKey: async () => `${profile.origin} ${(await storedAccount.status()).user?.id}`,
    identities,
    watcher: server.watcher,
    knownHosts,
    targets,
    accessProvider,
    profileName: profile.name,
    ssh: closeStack.add(
      new SshConnector({ accessProvider, targets, loadKeyring, loadDirect, knownHosts, connector, generation }),
    ),
    hostsFile: new HostsFile(environment, storage),
    systemSsh: new SystemSsh(environment, storage, knownHosts.path, connector),
    saveCredentials: (id, credentials, ctx) =>
      desktopServices.editDesktop({ desktop: { id }, change: { credentials } }, ctx),
  };
}

export function createGuests({ closeStack, frontEnd: { prompter } }: ServerServices, deps: GuestsDeps): Guests {
  return {
    ...bindActions(deps, guestActions),
    loadChecks: once(async () => bindActions(deps, (await import("../checks/actions")).checkActions)),
    loadBastionSettings: once(async () =>
      bindActions(deps, {
        classBastion: (await import("../guests/class-bastion")).classBastion,
        customDomains: (await import("../guests/custom-domains")).customDomains,
      }),
    ),
    keys: new SshKeys(deps),
    ports: closeStack.add(new OpenPorts(deps, prompter)),
    files: closeStack.add(new FileBrowser(deps)),
  };
}
