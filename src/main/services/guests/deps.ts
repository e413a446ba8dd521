import type { Desktop, GuestCredentials, SchoolClass } from "../../../common/model";
import type { AccessApi, DeploymentApi, DesktopApi, UserApi } from "../../isardvdi/api";
import type { Environment } from "../../system/environment";
import type { Storage } from "../../system/storage";
import type { FileStore } from "../account/session-store";
import type { StoredAccount } from "../account/stored-account";
import type { ClassDesktops } from "../classes/class-desktops";
import type { DesktopFinder } from "../desktops/finder";
import type { Power } from "../desktops/power";
import type { Watcher } from "../live-data/types";
import type { Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { SshAccessProvider } from "./ssh/bastion/prepare-access";
import type { SshConnector } from "./ssh/bastion/ssh-connector";
import type { BastionTargets } from "./ssh/bastion/targets";
import type { SshIdentities } from "./ssh/keys/identities";
import type { KnownHosts } from "./ssh/keys/known-hosts";
import type { HostsFile } from "./ssh/openssh/hosts-file";
import type { SystemSsh } from "./ssh/openssh/system-ssh";
import type { KeysToWithdraw, SshState } from "./ssh/ssh-state-file";

/** What the actions in this folder are built on. */
export interface GuestsDeps {
  api: AccessApi & DeploymentApi & DesktopApi & UserApi;
  environment: Environment;
  profileName: string;
  /** The server's host name, for messages. */
  host: string;
  desktops: Selector<Desktop>;
  finder: DesktopFinder;
  classes: Selector<SchoolClass>;
  classDesktops: ClassDesktops;
  power: Power;
  watcher: Watcher;
  saveCredentials(desktopId: string, credentials: GuestCredentials, ctx: OperationContext): Promise<unknown>;
  ssh: SshConnector;
  accessProvider: SshAccessProvider;
  targets: BastionTargets;
  identities: SshIdentities;
  knownHosts: KnownHosts;
  hostsFile: HostsFile;
  systemSsh: SystemSsh;
  storage: Storage;
  storedAccount: StoredAccount;
  stateFile: FileStore<SshState>;
  keysToWithdraw: FileStore<KeysToWithdraw>;
  /** The server's origin and the user's id. It makes no request. */
  accountKey(): Promise<string>;
}
