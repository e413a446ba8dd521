/** The server's rules for the password of a local account. A count of 0 turns its rule off. */
export interface PasswordPolicy {
  length: number;
  uppercase: number;
  lowercase: number;
  digits: number;
  special: number;
  /** The password may not contain the user name, in any letter case. */
  notUsername: boolean;
  /** How many earlier passwords may not be used again. Only the server can check this. */
  oldPasswords: number;
  expirationDays: number;
}

/** The special characters that both generations count. Server 16 also counts `|` and `/`. */
export const SPECIAL_CHARACTERS = "!@#$%^&*()-_=+[]{};:'\",.<>?";

const CHARACTER_RULES = ["uppercase", "lowercase", "digits", "special"] as const;

/** The characters of each kind. Letters are ASCII, since server 17 counts no others. */
const CHARACTERS: Record<(typeof CHARACTER_RULES)[number], (character: string) => boolean> = {
  uppercase: (character) => /[A-Z]/.test(character),
  lowercase: (character) => /[a-z]/.test(character),
  digits: (character) => /\d/.test(character),
  special: (character) => SPECIAL_CHARACTERS.includes(character),
};

/** A rule that can be checked without the server. */
export type PasswordRule = "length" | (typeof CHARACTER_RULES)[number] | "notUsername";

/** The rules that a policy turns on. */
export function passwordRules(policy: PasswordPolicy): PasswordRule[] {
  return (["length", ...CHARACTER_RULES, "notUsername"] as const).filter((rule) => policy[rule]);
}

/** The rules that a password breaks. It counts each kind as the policy says, although the server is content with one. */
export function brokenPasswordRules(policy: PasswordPolicy, password: string, username: string): PasswordRule[] {
  const characters = [...password];
  return passwordRules(policy).filter((rule) => {
    if (rule === "notUsername") return password.toLowerCase().includes(username.toLowerCase());
    return (rule === "length" ? characters : characters.filter(CHARACTERS[rule])).length < policy[rule];
  });
}
