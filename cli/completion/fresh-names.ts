import { createServices } from "../../src/main/services";
import type { Environment } from "../../src/main/system/environment";
import { sleep } from "../../src/main/system/time";
import { Io } from "../io/io";

const TIMEOUT_MS = 1000;

/** Undefined unless the server answers in a moment. It signs nobody in. Listing also refreshes the cache. */
export function freshNames(
  environment: Environment,
  kind: "desktop" | "template",
  profile: string | undefined,
): Promise<string[] | undefined> {
  const io = new Io(process, new AbortController().signal);
  io.mayAsk = false;
  const services = createServices({
    requireNamedProfile: true,
    environment,
    prompter: io.prompter,
    log: () => {},
    profile,
  });
  const ask = async (): Promise<string[]> => {
    const account = await services.openAccount();
    const listed = kind === "desktop" ? account.desktops.list({}) : account.templates.list({});
    return (await listed).map(({ name }) => name);
  };
  return Promise.race([ask().catch(() => undefined), sleep(TIMEOUT_MS).then(() => undefined)]);
}
