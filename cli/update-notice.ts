import { installKind } from "../src/main/system/install-location";
import type { BaseContext } from "./context";

/** Commands about updates, and those that other programs run or that nobody watches. */
const QUIET = /^(update.*|self-update|version|login|ssh-proxy|completion|_.*|serve|demo)$/;

/** Runs before each command. In a checkout it loads nothing. */
export async function updateNotice(context: BaseContext, command: string): Promise<void> {
  const { env } = context.services.frontEnd.environment;
  if (QUIET.test(command) || (!env.ISARD_BASE_URL && installKind() === "source")) return;
  await (await import("./update-reminder")).remind(context);
}
