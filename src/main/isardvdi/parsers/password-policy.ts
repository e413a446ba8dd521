import type { PasswordPolicy } from "../../../common/password-policy";
import { asObject, nullableNumber } from "../json";

/** Reads a password policy. Where none applies the reply is `false`, which gives a policy with every rule off. */
export function readPasswordPolicy(reply: unknown): PasswordPolicy {
  const policy = asObject(reply);
  const count = (key: string): number => nullableNumber(policy[key]) ?? 0;
  return {
    length: count("length"),
    uppercase: count("uppercase"),
    lowercase: count("lowercase"),
    digits: count("digits"),
    special: count("special_characters"),
    notUsername: policy.not_username === true,
    oldPasswords: count("old_passwords"),
    expirationDays: count("expiration"),
  };
}
