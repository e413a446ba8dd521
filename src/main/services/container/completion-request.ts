import { IsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";
import type { Environment } from "../../system/environment";
import { sleep } from "../../system/time";
import type { Prompter } from "../operations/prompter";
import { createServices } from "./services";

const TIMEOUT_MS = 1000;

const refuse = (question: Message): Promise<never> =>
  Promise.reject(new IsardError("cannot-ask", { question: question.text }));
const SILENT_PROMPTER: Prompter = {
  canAsk: false,
  notify() {},
  confirm: refuse,
  choose: refuse,
  text: refuse,
  secret: refuse,
};

/**
 * Lists names from the server, which also refreshes the cache. It returns undefined on a failure or after a second, and
 * signs nobody in.
 */
export function requestNames(
  environment: Environment,
  kind: "desktop" | "template",
  profile: string | undefined,
): Promise<string[] | undefined> {
  const services = createServices({
    requireNamedProfile: true,
    environment,
    prompter: SILENT_PROMPTER,
    log: () => {},
    profile,
  });
  const ask = async (): Promise<string[]> => {
    const account = await services.openAccount();
    const listed = kind === "desktop" ? account.desktops.list({}) : account.templates.list({}, {});
    return (await listed).map(({ name }) => name);
  };
  return Promise.race([ask().catch(() => undefined), sleep(TIMEOUT_MS).then(() => undefined)]);
}
