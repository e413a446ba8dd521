import { type PasswordPolicy, type PasswordRule, passwordRules, SPECIAL_CHARACTERS } from "../password-policy";
import { type Message, msg } from "./message";

export function describePasswordRule(policy: PasswordPolicy, rule: PasswordRule): Message {
  switch (rule) {
    case "length":
      return msg("password-rule-length", { count: policy.length });
    case "uppercase":
      return msg("password-rule-uppercase", { count: policy.uppercase });
    case "lowercase":
      return msg("password-rule-lowercase", { count: policy.lowercase });
    case "digits":
      return msg("password-rule-digits", { count: policy.digits });
    case "special":
      return msg("password-rule-special", { count: policy.special, characters: SPECIAL_CHARACTERS });
    case "notUsername":
      return msg("password-rule-username");
  }
}

/** A line for each rule of a policy. A line has its `rule` if that can be checked without the server. */
export function describePasswordPolicy(policy: PasswordPolicy): { rule?: PasswordRule; message: Message }[] {
  const { oldPasswords, expirationDays } = policy;
  return [
    ...passwordRules(policy).map((rule) => ({ rule, message: describePasswordRule(policy, rule) })),
    ...(oldPasswords > 0 ? [{ message: msg("password-rule-history", { count: oldPasswords }) }] : []),
    ...(expirationDays > 0 ? [{ message: msg("password-rule-expiration", { count: expirationDays }) }] : []),
  ];
}
