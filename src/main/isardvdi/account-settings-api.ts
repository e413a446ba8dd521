import { isIsardError } from "../../common/errors";
import type { Generation } from "../../common/model";
import type { PasswordPolicy } from "../../common/password-policy";
import { ApiClient } from "./api-client";
import { connectAdapters } from "./connect";
import { nullableNumber, nullableString } from "./json";
import { readPasswordPolicy } from "./parsers/password-policy";
import type { Transport } from "./transport";

export interface ApiKeyStatus {
  exists: boolean;
  expiresAt: string | null;
}

/** The calls on the user's own password, e-mail address, API key and VPN keys. They load on demand. */
export interface AccountSettingsApi {
  passwordPolicy(signal?: AbortSignal): Promise<PasswordPolicy>;
  /** Server 16 ends the session once `current` is right, even if it then refuses the new password. */
  changePassword(current: string, password: string, signal?: AbortSignal): Promise<void>;
  /** Whether the web page offers to change the address. It does not where an identity provider sets it. */
  offersEmailChange(signal?: AbortSignal): Promise<boolean>;
  /** Server 16 ends the session. */
  changeEmail(email: string, signal?: AbortSignal): Promise<void>;
  apiKeyStatus(signal?: AbortSignal): Promise<ApiKeyStatus>;
  deleteApiKey(signal?: AbortSignal): Promise<void>;
  /** The WireGuard file, which holds the private key. It is `pending` after a reset, and `none` without a VPN service. */
  vpnConfig(signal?: AbortSignal): Promise<{ text: string } | "pending" | "none">;
  /** Clears the VPN keys. The server makes new ones, and a new address, a little later. */
  resetVpn(signal?: AbortSignal): Promise<void>;
}

const ROUTES = {
  v3: {
    policy: "/user/password-policy",
    password: "/user",
    config: "/user/config",
    email: "/user",
    apiKey: "/user/api_key",
    deleteApiKey: "/user/api_key",
    vpn: "/user/vpn/config",
    resetVpn: "/user/reset-vpn",
  },
  v4: {
    policy: "/item/user/get-password-policy",
    password: "/item/user/set-password",
    config: "/item/user/get-config",
    email: "/item/user/set-email",
    apiKey: "/item/user/get-api-key",
    deleteApiKey: "/item/user/expire-api-key",
    vpn: "/item/user/vpn/config",
    resetVpn: "/item/user/reset-vpn",
  },
} as const;

function adapter(generation: Generation, transport: Transport): AccountSettingsApi {
  const client = new ApiClient(transport, `/api/${generation}`);
  const routes = ROUTES[generation];
  return {
    passwordPolicy: async (signal) => readPasswordPolicy((await client.get(routes.policy, signal)).value),
    changePassword: (current, password, signal) =>
      client.execute("PUT", routes.password, { current_password: current, password }, signal),
    offersEmailChange: async (signal) =>
      (await client.get(routes.config, signal)).object().show_change_email_button === true,
    changeEmail: (email, signal) => client.execute("PUT", routes.email, { email }, signal),
    async apiKeyStatus(signal) {
      const { exists, expires } = (await client.get(routes.apiKey, signal)).object();
      const seconds = nullableNumber(expires);
      return { exists: exists === true, expiresAt: seconds ? new Date(seconds * 1000).toISOString() : null };
    },
    deleteApiKey: (signal) => client.execute("DELETE", routes.deleteApiKey, undefined, signal),
    async vpnConfig(signal) {
      try {
        const reply = await client.get(routes.vpn, signal);
        return { text: reply.required(nullableString(reply.object().content)) };
      } catch (error) {
        if (isIsardError(error, "not-found")) return "none";
        // Server 16 raises an exception while the keys are missing.
        const isPending =
          isIsardError(error, "wrong-state") || (generation === "v3" && isIsardError(error, "server-failed"));
        if (isPending) return "pending";
        throw error;
      }
    },
    resetVpn: (signal) => client.execute("PUT", routes.resetVpn, undefined, signal),
  };
}

export function connectAccountSettingsApi(transport: Transport): AccountSettingsApi {
  return connectAdapters(transport, async (generation) => adapter(generation, transport));
}
