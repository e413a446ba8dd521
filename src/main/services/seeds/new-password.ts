import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Prompter } from "../operations/prompter";

/** Asks for the guest's new password twice, since a typo would show only after the whole installation. */
export async function askNewPassword(username: string, prompter: Prompter | undefined): Promise<string> {
  if (!prompter?.canAsk) throw new IsardError("seed-password-needed", { username });
  for (;;) {
    const password = await prompter.secret(msg("seed-ask-password", { username }));
    if (password === (await prompter.secret(msg("seed-ask-password-again")))) return password;
    prompter.notify(msg("seed-passwords-differ"));
  }
}
