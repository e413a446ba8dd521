import { randomInt } from "node:crypto";
import type { Role } from "../../../../common/model";
import { brokenPasswordRules, type PasswordPolicy } from "../../../../common/password-policy";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import type { Directory } from "../directory";

// These leave out what is misread on paper (l, I, 1, O, 0), and the letters of most rude words.
const CONSONANTS = "bdfgmnrstvz";
const VOWELS = "aeiou";
const DIGITS = "23456789";
const RUDE_WORDS = /teta|moro|nazi|mam[ae]|sida|rabo|nabo|fig[ao]|babo|zor[ao]/;

const MOST_ATTEMPTS = 200;

/**
 * Makes a password such as `Bame-tisu-rafo-47`, which has about 40 random bits. It has every kind of character, and
 * grows to meet the policy. It starts with a letter and has no separator, so a spreadsheet keeps it as text.
 */
export function generatePassword(policy: PasswordPolicy, username: string): string {
  const digitCount = Math.max(2, policy.digits);
  const forLength = Math.ceil((policy.length - digitCount) / 5);
  const forLetters = Math.ceil((policy.lowercase + Math.max(1, policy.uppercase)) / 4);
  const wordCount = Math.max(3, policy.uppercase, policy.special, forLength, forLetters);
  for (let attempt = 1; ; attempt++) {
    const words = Array.from({ length: wordCount }, randomWord).map((word, index) =>
      index < Math.max(1, policy.uppercase) ? word.charAt(0).toUpperCase() + word.slice(1) : word,
    );
    const password = [...words, Array.from({ length: digitCount }, () => pick(DIGITS)).join("")].join("-");
    // Only the rule about the user name can fail. The server refuses the rare name that no attempt avoids.
    if (brokenPasswordRules(policy, password, username).length === 0 || attempt === MOST_ATTEMPTS) return password;
  }
}

function randomWord(): string {
  const word = [CONSONANTS, VOWELS, CONSONANTS, VOWELS].map(pick).join("");
  return RUDE_WORDS.test(word) ? randomWord() : word;
}

function pick(characters: string): string {
  return characters.charAt(randomInt(characters.length));
}

/** The policy for a new user. The server tells it only for an existing one, so this asks for one of the same role. */
export function policyForRole(
  { adminApi }: AdminDeps,
  { users, manager }: Directory,
  role: Role,
  { signal }: OperationContext,
): Promise<PasswordPolicy> {
  const example = users.find((user) => user.role === role && user.provider === "local") ?? manager;
  return adminApi.userPasswordPolicy(example.id, signal);
}
