import { IsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { Person } from "../operations/operation-context";

/** Asks twice, since a slip would show only after the whole installation. */
export async function askNewPassword(username: string, person: Person | undefined): Promise<string> {
  if (!person?.canAsk) throw new IsardError("seed-password-needed", { username });
  for (;;) {
    const password = await person.secret(phrase("seed-ask-password", { username }));
    if (password === (await person.secret(phrase("seed-ask-password-again")))) return password;
    person.tell(phrase("seed-passwords-differ"));
  }
}
