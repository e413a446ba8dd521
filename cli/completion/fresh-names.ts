import { createServices } from "../../src/main/services/container";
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
  const services = createServices({ frontEnd: "cli", environment, prompter: io.prompter, log: () => {}, profile });
  const ask = async (): Promise<string[]> => {
    (await services.session()).neverSignIn();
    const listed = kind === "desktop" ? (await services.desktops()).list({}) : (await services.templates()).list({});
    return (await listed).map(({ name }) => name);
  };
  return Promise.race([ask().catch(() => undefined), sleep(TIMEOUT_MS).then(() => undefined)]);
}
