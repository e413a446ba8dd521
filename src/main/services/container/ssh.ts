import type { SshAccessProvider } from "../guests/ssh/bastion/prepare-access";
import type { RecentRoutes } from "../guests/ssh/bastion/recent-routes";
import type { SshConnector } from "../guests/ssh/bastion/ssh-connector";
import type { BastionTargets } from "../guests/ssh/bastion/targets";
import type { RemoteExec } from "../guests/ssh/exec/remote-exec";
import type { GuestAccounts, SaveCredentials } from "../guests/ssh/guest-credentials";
import type { KeyGrants } from "../guests/ssh/keys/key-grants";
import type { KnownHosts } from "../guests/ssh/keys/known-hosts";
import type { OpenPorts } from "../guests/ssh/open-ports";
import type { SshConfigHosts } from "../guests/ssh/openssh/hosts";
import type { HostsFile } from "../guests/ssh/openssh/hosts-file";
import type { SystemSsh } from "../guests/ssh/openssh/system-ssh";
import type { VsCodeLauncher } from "../guests/ssh/openssh/vscode";
import type { PortForwarder } from "../guests/ssh/port-forwarder";
import type { RemoteShells } from "../guests/ssh/remote-shells";
import type { FileBrowser } from "../guests/ssh/transfer/file-browser";
import type { FileTransfer } from "../guests/ssh/transfer/file-transfer";
import type { WebSharing } from "../guests/web-sharing";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface SshServices {
  readonly sshKnownHosts: Lazy<KnownHosts>;
  readonly sshHostsFile: Lazy<HostsFile>;
  readonly sshTargets: Lazy<BastionTargets>;
  readonly sshRoutes: Lazy<SshAccessProvider>;
  readonly sshRecentRoutes: Lazy<RecentRoutes>;
  readonly sshLinks: Lazy<SshConnector>;
  readonly sshKeys: Lazy<KeyGrants>;
  readonly sshAccounts: Lazy<GuestAccounts>;
  readonly sshShells: Lazy<RemoteShells>;
  readonly sshCommands: Lazy<RemoteExec>;
  readonly sshCopies: Lazy<FileTransfer>;
  readonly sshForwards: Lazy<PortForwarder>;
  readonly sshPorts: Lazy<OpenPorts>;
  readonly sshFiles: Lazy<FileBrowser>;
  readonly sshShares: Lazy<WebSharing>;
  readonly sshHosts: Lazy<SshConfigHosts>;
  readonly sshEditor: Lazy<VsCodeLauncher>;
  readonly systemSsh: Lazy<SystemSsh>;
}

export function sshServices({ services, program, account }: Wiring): SshServices {
  const notify: typeof services.host.prompter.notify = (notice) => services.host.prompter.notify(notice);
  // In a window a fingerprint would only be in the way.
  const tellHostKey: typeof notify = (notice) =>
    services.host.frontEnd === "cli" ? notify(notice) : services.host.log(notice.text);
  const memory = account.lazy(async () =>
    (await services.account()).file((await import("../guests/ssh/ssh-state-file")).SSH_STATE_FILE),
  );
  const identities = program.lazy(
    async () =>
      new (await import("../guests/ssh/keys/identities")).Identities(
        services.host.environment,
        services.storage,
        notify,
      ),
  );
  const knownHostsPath = async (): Promise<string> => (await services.sshKnownHosts()).path;
  const saveCredentials: SaveCredentials = async (desktop, credentials, ctx) =>
    (await services.desktopEditor()).edit(desktop, { credentials }, ctx);

  return {
    sshKnownHosts: program.lazy(
      async () => new (await import("../guests/ssh/keys/known-hosts")).KnownHosts(services.storage, tellHostKey),
    ),
    sshHostsFile: program.lazy(
      async () =>
        new (await import("../guests/ssh/openssh/hosts-file")).HostsFile(services.host.environment, services.storage),
    ),
    sshTargets: account.lazy(async () => {
      const { BastionTargets } = await import("../guests/ssh/bastion/targets");
      return new BastionTargets(await services.api(), (await services.transport()).origin, await memory());
    }),
    sshRoutes: account.lazy(async () => {
      const { SshAccessProvider } = await import("../guests/ssh/bastion/prepare-access");
      return new SshAccessProvider(await services.sshTargets(), await identities(), await services.desktops());
    }),
    sshRecentRoutes: account.lazy(
      async () => new (await import("../guests/ssh/bastion/recent-routes")).RecentRoutes(await memory()),
    ),
    sshLinks: account.lazy(
      async () => {
        const transport = await services.transport();
        return new (await import("../guests/ssh/bastion/ssh-connector")).SshConnector({
          routes: await services.sshRoutes(),
          targets: await services.sshTargets(),
          recentRoutes: await services.sshRecentRoutes(),
          identities: await identities(),
          keyring: new (await import("../guests/ssh/keys/keyring")).Keyring(services.host.environment),
          knownHosts: await services.sshKnownHosts(),
          connector: await services.connector(),
          generation: () => transport.generation(),
        });
      },
      (links) => links.close(),
    ),
    sshKeys: account.lazy(async () => {
      const { KeyGrants } = await import("../guests/ssh/keys/key-grants");
      return new KeyGrants(await services.api(), await services.sshTargets(), await identities(), await memory());
    }),
    sshAccounts: account.lazy(async () => {
      const { GuestAccounts } = await import("../guests/ssh/guest-credentials");
      return new GuestAccounts(await services.desktops(), saveCredentials, await services.sshLinks(), await memory());
    }),
    sshShells: account.lazy(
      async () =>
        new (await import("../guests/ssh/remote-shells")).RemoteShells(
          await services.sshLinks(),
          await services.desktops(),
        ),
    ),
    sshCommands: account.lazy(
      async () => new (await import("../guests/ssh/exec/remote-exec")).RemoteExec(await services.sshLinks()),
    ),
    sshCopies: account.lazy(async () => {
      const { FileTransfer } = await import("../guests/ssh/transfer/file-transfer");
      return new FileTransfer(await services.sshLinks(), services.host.environment.platform);
    }),
    sshForwards: account.lazy(
      async () => new (await import("../guests/ssh/port-forwarder")).PortForwarder(await services.sshLinks()),
    ),
    sshPorts: account.lazy(
      async () =>
        new (await import("../guests/ssh/open-ports")).OpenPorts(await services.sshForwards(), services.host.prompter),
    ),
    sshFiles: account.lazy(
      async () => {
        const { FileBrowser } = await import("../guests/ssh/transfer/file-browser");
        return new FileBrowser(await services.sshLinks(), await services.desktops(), services.host.environment);
      },
      (files) => files.close(),
    ),
    sshShares: account.lazy(
      async () => new (await import("../guests/web-sharing")).WebSharing(await services.sshTargets()),
    ),
    sshHosts: account.lazy(
      async () =>
        new (await import("../guests/ssh/openssh/hosts")).SshConfigHosts({
          environment: services.host.environment,
          desktops: await services.desktops(),
          targets: await services.sshTargets(),
          identities: await identities(),
          file: await services.sshHostsFile(),
          knownHostsPath: await knownHostsPath(),
          profile: (await (await services.profiles()).current()).name,
        }),
    ),
    sshEditor: account.lazy(async () => {
      const { VsCodeLauncher } = await import("../guests/ssh/openssh/vscode");
      const { host, sshLinks, sshHosts, sshHostsFile } = services;
      return new VsCodeLauncher(host.environment, await sshLinks(), await sshHosts(), await sshHostsFile());
    }),
    systemSsh: account.lazy(async () => {
      const { SystemSsh } = await import("../guests/ssh/openssh/system-ssh");
      return new SystemSsh(services.host.environment, await knownHostsPath(), await services.connector());
    }),
  };
}
