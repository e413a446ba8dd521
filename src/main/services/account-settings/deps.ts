import type { AccountSettingsApi } from "../../isardvdi/account-settings-api";
import type { UserApi } from "../../isardvdi/api";
import type { Transport } from "../../isardvdi/transport";
import type { Environment } from "../../system/environment";
import type { Connector } from "../../system/network/connector";
import type { Profile } from "../account/profiles";
import type { SessionStore } from "../account/session-store";
import type { StoredAccount } from "../account/stored-account";

/** What the actions in this folder are built on. */
export interface AccountSettingsDeps {
  api: UserApi;
  settingsApi: AccountSettingsApi;
  transport: Transport;
  environment: Environment;
  connector: Connector;
  profile: Profile;
  /** The server's host name, for messages. */
  host: string;
  sessionStore: SessionStore;
  storedAccount: StoredAccount;
}
