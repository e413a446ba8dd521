import type { PasswordPolicy } from "../../src/common/password-policy";
import type { SavedVpnConfig } from "../../src/main/services";

export function passwordPolicyJson(policy: PasswordPolicy) {
  const { length, uppercase, lowercase, digits, special, notUsername, oldPasswords, expirationDays } = policy;
  return { length, uppercase, lowercase, digits, special, notUsername, oldPasswords, expirationDays };
}

export function vpnConfigJson({ path, addresses, networks, endpoint }: SavedVpnConfig) {
  return { path, addresses, networks, endpoint };
}
