/** The options of ssh that take a value, which may then be the next argument. */
const TAKES_VALUE = /[BbcDEeFIiJLlmOoPpQRSWw]/;

/**
 * Finds the options in ssh's arguments that the bastion does not support: those for which the guest opens a channel.
 */
export function unsupportedSshOptions(args: readonly string[]): string[] {
  const found: string[] = [];
  for (let at = 0; /^-[^-]/.test(args[at] ?? ""); at++) {
    const letters = args[at]?.slice(1) ?? "";
    const valueAt = letters.search(TAKES_VALUE);
    found.push(...(letters.slice(0, valueAt < 0 ? undefined : valueAt + 1).match(/[RAXY]/g) ?? []));
    if (valueAt === letters.length - 1) at++;
  }
  return found.map((letter) => `-${letter}`);
}
