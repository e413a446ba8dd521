import { ServerError } from "./errors";
import type { Generation } from "./types";

/** The password policy, with the server's own keys. */
export interface PasswordPolicy {
  digits: number;
  expiration: number;
  length: number;
  lowercase: number;
  not_username: boolean;
  old_passwords: number;
  special_characters: number;
  uppercase: number;
}

/** The policy of a new server. */
export const DEFAULT_PASSWORD_POLICY: Readonly<PasswordPolicy> = {
  digits: 0,
  expiration: 0,
  length: 8,
  lowercase: 0,
  not_username: false,
  old_passwords: 0,
  special_characters: 0,
  uppercase: 0,
};

/** The kinds of character. 16 takes letters and digits of any script, and two more signs. */
const KINDS = {
  v3: {
    uppercase: /\p{Lu}/u,
    lowercase: /\p{Ll}/u,
    digits: /\p{Nd}/u,
    special_characters: /[!-/:-@[\]^_{|}]/,
  },
  v4: { uppercase: /[A-Z]/, lowercase: /[a-z]/, digits: /\d/, special_characters: /[!-.:-@[\]^_{}]/ },
} as const;

/** Throws the server's refusal of a password. One character of a kind is enough, whatever number the policy has. */
export function checkPassword(
  { api, settings }: { api: Generation; settings: { passwordPolicy: PasswordPolicy } },
  password: string,
  { username, passwordHistory = [] }: { username: string; passwordHistory?: string[] },
): void {
  const policy = settings.passwordPolicy;
  const refusal = (code: string, text: string): Error => new ServerError("bad_request", text, `password_${code}`);
  if ([...password].length < policy.length) {
    throw refusal("character_length", `The password needs ${policy.length} characters`);
  }
  for (const kind of ["uppercase", "lowercase", "digits", "special_characters"] as const) {
    if (policy[kind] > 0 && !KINDS[api][kind].test(password)) {
      throw refusal(kind, `The password needs ${policy[kind]} of: ${kind}`);
    }
  }
  if (policy.old_passwords > 0 && passwordHistory.slice(-policy.old_passwords).includes(password)) {
    throw refusal("already_used", "The password was used before");
  }
  if (policy.not_username && password.toLowerCase().includes(username.toLowerCase())) {
    throw refusal("username", "The password contains the user name");
  }
}
