import type { Routes } from "../guests/ssh/bastion/prepare-access";
import type { RecentRoutes } from "../guests/ssh/bastion/recent-routes";
import type { Links } from "../guests/ssh/bastion/ssh-connector";
import type { Targets } from "../guests/ssh/bastion/targets";
import type { Commands } from "../guests/ssh/exec/remote-exec";
import type { GuestAccounts, SaveCredentials } from "../guests/ssh/guest-credentials";
import type { KeyGrants } from "../guests/ssh/keys/key-grants";
import type { KnownHosts } from "../guests/ssh/keys/known-hosts";
import type { OpenPorts } from "../guests/ssh/open-ports";
import type { Hosts } from "../guests/ssh/openssh/hosts";
import type { HostsFile } from "../guests/ssh/openssh/hosts-file";
import type { SystemSsh } from "../guests/ssh/openssh/system-ssh";
import type { Editor } from "../guests/ssh/openssh/vscode";
import type { Forwards } from "../guests/ssh/port-forwarder";
import type { Shells } from "../guests/ssh/remote-shells";
import type { FileBrowser } from "../guests/ssh/transfer/file-browser";
import type { Copies } from "../guests/ssh/transfer/file-transfer";
import type { Shares } from "../guests/web-sharing";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface SshServices {
  readonly sshKnownHosts: Lazy<KnownHosts>;
  readonly sshHostsFile: Lazy<HostsFile>;
  readonly sshTargets: Lazy<Targets>;
  readonly sshRoutes: Lazy<Routes>;
  readonly sshRecentRoutes: Lazy<RecentRoutes>;
  readonly sshLinks: Lazy<Links>;
  readonly sshKeys: Lazy<KeyGrants>;
  readonly sshAccounts: Lazy<GuestAccounts>;
  readonly sshShells: Lazy<Shells>;
  readonly sshCommands: Lazy<Commands>;
  readonly sshCopies: Lazy<Copies>;
  readonly sshForwards: Lazy<Forwards>;
  readonly sshPorts: Lazy<OpenPorts>;
  readonly sshFiles: Lazy<FileBrowser>;
  readonly sshShares: Lazy<Shares>;
  readonly sshHosts: Lazy<Hosts>;
  readonly sshEditor: Lazy<Editor>;
  readonly systemSsh: Lazy<SystemSsh>;
}

export function sshServices({ services, program, account }: Wiring): SshServices {
  const tell: typeof services.host.person.tell = (notice) => services.host.person.tell(notice);
  // In a window a fingerprint would only be in the way.
  const tellHostKey: typeof tell = (notice) =>
    services.host.frontEnd === "cli" ? tell(notice) : services.host.log(notice.text);
  const memory = account.lazy(async () =>
    (await services.account()).file((await import("../guests/ssh/ssh-state-file")).SSH_MEMORY),
  );
  const identities = program.lazy(
    async () =>
      new (await import("../guests/ssh/keys/identities")).Identities(services.host.computer, services.storage, tell),
  );
  const knownHostsPath = async (): Promise<string> => (await services.sshKnownHosts()).path;
  const saveCredentials: SaveCredentials = async (desktop, credentials, work) =>
    (await services.desktopEditor()).edit(desktop, { credentials }, work);

  return {
    sshKnownHosts: program.lazy(
      async () => new (await import("../guests/ssh/keys/known-hosts")).KnownHosts(services.storage, tellHostKey),
    ),
    sshHostsFile: program.lazy(
      async () =>
        new (await import("../guests/ssh/openssh/hosts-file")).HostsFile(services.host.computer, services.storage),
    ),
    sshTargets: account.lazy(async () => {
      const { Targets } = await import("../guests/ssh/bastion/targets");
      return new Targets(await services.api(), (await services.transport()).origin, await memory());
    }),
    sshRoutes: account.lazy(async () => {
      const { Routes } = await import("../guests/ssh/bastion/prepare-access");
      return new Routes(await services.sshTargets(), await identities(), await services.desktops());
    }),
    sshRecentRoutes: account.lazy(
      async () => new (await import("../guests/ssh/bastion/recent-routes")).RecentRoutes(await memory()),
    ),
    sshLinks: account.lazy(
      async () => {
        const transport = await services.transport();
        return new (await import("../guests/ssh/bastion/ssh-connector")).Links({
          routes: await services.sshRoutes(),
          targets: await services.sshTargets(),
          recentRoutes: await services.sshRecentRoutes(),
          identities: await identities(),
          keyring: new (await import("../guests/ssh/keys/keyring")).Keyring(services.host.computer),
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
        new (await import("../guests/ssh/remote-shells")).Shells(await services.sshLinks(), await services.desktops()),
    ),
    sshCommands: account.lazy(
      async () => new (await import("../guests/ssh/exec/remote-exec")).Commands(await services.sshLinks()),
    ),
    sshCopies: account.lazy(async () => {
      const { Copies } = await import("../guests/ssh/transfer/file-transfer");
      return new Copies(await services.sshLinks(), services.host.computer.platform);
    }),
    sshForwards: account.lazy(
      async () => new (await import("../guests/ssh/port-forwarder")).Forwards(await services.sshLinks()),
    ),
    sshPorts: account.lazy(
      async () =>
        new (await import("../guests/ssh/open-ports")).OpenPorts(await services.sshForwards(), services.host.person),
    ),
    sshFiles: account.lazy(
      async () => {
        const { FileBrowser } = await import("../guests/ssh/transfer/file-browser");
        return new FileBrowser(await services.sshLinks(), await services.desktops(), services.host.computer);
      },
      (files) => files.close(),
    ),
    sshShares: account.lazy(
      async () => new (await import("../guests/web-sharing")).Shares(await services.sshTargets()),
    ),
    sshHosts: account.lazy(
      async () =>
        new (await import("../guests/ssh/openssh/hosts")).Hosts({
          computer: services.host.computer,
          desktops: await services.desktops(),
          targets: await services.sshTargets(),
          identities: await identities(),
          file: await services.sshHostsFile(),
          knownHostsPath: await knownHostsPath(),
          profile: (await (await services.profiles()).current()).name,
        }),
    ),
    sshEditor: account.lazy(async () => {
      const { Editor } = await import("../guests/ssh/openssh/vscode");
      const { host, sshLinks, sshHosts, sshHostsFile } = services;
      return new Editor(host.computer, await sshLinks(), await sshHosts(), await sshHostsFile());
    }),
    systemSsh: account.lazy(async () => {
      const { SystemSsh } = await import("../guests/ssh/openssh/system-ssh");
      return new SystemSsh(services.host.computer, await knownHostsPath(), await services.connector());
    }),
  };
}
