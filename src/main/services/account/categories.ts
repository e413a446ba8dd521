import { type ErrorData, IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import type { OperationContext } from "../operations/operation-context";
import type { SignInMethod } from "./profiles";
import type { ProbedServer } from "./server-probe";

/** Finds a category by id, by name, or by its name in the login page's address, which also finds a hidden one. */
export async function findCategory({ auth, profile }: ProbedServer, listed: Named[], wanted: string): Promise<Named> {
  const found = matchCategory(listed, wanted) ?? (await auth.categoryAt(profile.generation, wanted));
  if (found) return found;
  // Anything shaped like an id is accepted unchecked, since no route finds a hidden category by its id.
  if (/^(default|[\da-f]{8}-[\da-f-]{27})$/.test(wanted)) return { id: wanted, name: wanted };
  throw new IsardError("category-unknown", { name: wanted, categories: listNames(listed) });
}

export function matchCategory(categories: Named[], wanted: string): Named | undefined {
  return (
    categories.find(({ id }) => id === wanted) ?? categories.find(({ name }) => foldName(name) === foldName(wanted))
  );
}

/** A refused password in a category that the user did not choose. Its next step names the server's categories. */
export class GuessedCategoryError extends IsardError<"wrong-password"> {
  constructor(
    host: string,
    private readonly tried: Named,
    private readonly listed: Named[],
  ) {
    super("wrong-password", { host });
  }

  override describe(frontEnd: "cli" | "app"): ErrorData {
    const names = { category: this.tried.name, categories: listNames(this.listed) };
    return {
      ...super.describe(frontEnd),
      params: { ...this.params, ...names },
      next: msg("category-guessed", names).text,
    };
  }
}

export async function askCategory(categories: Named[], { prompter }: OperationContext): Promise<Named> {
  const [first, second] = categories;
  if (first && !second) return first;
  if (!first || !prompter?.canAsk) throw new IsardError("category-needed", { categories: listNames(categories) });
  return prompter.choose(
    msg("ask-category"),
    categories.map((category) => ({ value: category, label: category.name })),
  );
}

function listNames(categories: Named[]): string {
  const names = categories.slice(0, 12).map(({ name }) => name);
  return [...names, ...(categories.length > names.length ? ["…"] : [])].join(", ") || "-";
}

/**
 * Chooses a category when none was named. It asks if it can. Otherwise it takes the server's default category, or for
 * SAML the first that offers SAML.
 */
export async function guessCategory(
  server: ProbedServer,
  listed: Named[],
  hint: SignInMethod | undefined,
  ctx: OperationContext,
): Promise<Named> {
  const usual = listed.length === 0 ? { id: "default", name: "Default" } : listed.find(({ id }) => id === "default");
  if (listed.length > 0 && ctx.prompter?.canAsk) return askCategory(listed, ctx);
  if (hint === "saml" || hint === "browser") {
    for (const category of new Set([...(usual ? [usual] : []), ...listed.slice(0, 10)])) {
      if ((await server.auth.providers(category.id)).includes("saml")) return category;
    }
  }
  return usual ?? askCategory(listed, ctx);
}
