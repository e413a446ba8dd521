import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named, Template } from "../../../common/model";
import { isInTransition } from "../../../common/states";
import type { TemplateApi } from "../../isardvdi/api";
import { sleep, withDeadline } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import { retryWhileCached } from "../operations/retry-while-cached";

/** Default timeout of the wait for a template. It is long, since the server may copy a whole disk. */
const READY_TIMEOUT_SECONDS = 1800;
/** Polling interval of that wait. The server sends no events about a template while it creates it. */
const POLL_MS = { first: 200, longest: 3000 };
/** How many 500 replies the wait ignores. Server 17 cannot list a user's templates while one is `Updating`. */
const MAX_SERVER_ERRORS = 8;

interface WaitInput {
  template: Named;
  timeoutSeconds?: number;
}

/** Waits until the server has finished creating or changing one of the user's own templates. */
export function waitUntilReady(
  { api }: { api: TemplateApi },
  input: WaitInput,
  ctx: OperationContext,
): Promise<Template> {
  return pollUntilReady((signal) => api.ownTemplates(signal), input, ctx);
}

/**
 * Runs `create` once the server can create from a template. The server lists a template that it is still making, and
 * accepts a class from it that then gets no desktops. It also refuses one that was shared in the last 10 s.
 */
export async function whenTemplateUsable<T>(
  api: TemplateApi,
  input: WaitInput & { template: Template },
  create: () => Promise<T>,
  ctx: OperationContext,
): Promise<T> {
  const { template } = input;
  if (template.state === "Failed") throw new IsardError("template-unusable");
  if (isInTransition(template)) {
    ctx.progress?.({ step: msg("template-awaiting", { name: template.name }) });
    await pollUntilReady((signal) => api.usableTemplates(signal), input, ctx);
  }
  const isStale = (error: unknown): boolean =>
    isIsardError(error, "template-unusable") || (!template.owned && isIsardError(error, "not-allowed"));
  return retryWhileCached(create, isStale, ctx);
}

function pollUntilReady(
  list: (signal: AbortSignal) => Promise<Template[]>,
  { template: { id, name }, timeoutSeconds: seconds = READY_TIMEOUT_SECONDS }: WaitInput,
  ctx: OperationContext,
): Promise<Template> {
  const error = (): Error => new IsardError("template-timeout", { name, seconds });
  return withDeadline({ seconds, signal: ctx.signal, error }, async (signal) => {
    let serverErrors = 0;
    for (let pause = POLL_MS.first; ; pause = Math.min(pause * 2, POLL_MS.longest)) {
      const templates = await list(signal).catch((thrown: unknown) => {
        if (isIsardError(thrown, "server-failed") && ++serverErrors <= MAX_SERVER_ERRORS) return [];
        throw thrown;
      });
      const template = templates.find((listed) => listed.id === id);
      if (template?.state === "Failed") throw new IsardError("template-failed", { name });
      if (template && !isInTransition(template)) return template;
      await sleep(pause, signal);
    }
  });
}
