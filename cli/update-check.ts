import { reasonOf, toIsardError } from "../src/common/errors";
import type { UpdateCheck } from "../src/main/services";
import { updateText } from "./commands/update";
import type { BaseContext } from "./context";
import type { Io } from "./io/io";

/** The commands that skip the check: those about updates, and those that other programs run or that nobody watches. */
const QUIET_COMMANDS =
  /^(update.*|self-update|version|login|ssh-proxy|session-watchdog|completion|serve|demo|exam keep-time)$/;

/** Announces or offers a new release before a command runs. Only Ctrl-C stops the command; a failure does not. */
export async function checkForUpdate({ services, io }: BaseContext, command: string): Promise<void> {
  if (QUIET_COMMANDS.test(command)) return;
  const { profile } = services.frontEnd;
  try {
    const check = await services.loadUpdateCheck();
    const pending = await check?.findPending({
      checkArgs: ["update-check", ...(profile ? [`--profile=${profile}`] : [])],
    });
    // Under --json, stderr is kept for the error's JSON.
    if (!check || !pending || io.json) return;
    if (pending.canInstall && io.prompter.canAsk && io.stdout.isTTY) await offerUpdate(io, check, pending.version);
    else io.note(`isard ${pending.version} is available. Run \`isard update\`.`);
  } catch (error) {
    if (toIsardError(error).kind === "cancelled") throw error;
    io.debug(`Update check: ${reasonOf(error)}`);
  }
}

async function offerUpdate(io: Io, check: UpdateCheck, version: string): Promise<void> {
  try {
    const report = await io.withProgress((ctx) => check.offer({ version }, ctx));
    if (report) io.success(updateText(report));
  } catch (error) {
    const { kind, message, next } = toIsardError(error).describe("cli");
    if (kind === "cancelled") throw error;
    io.warn(`${message} ${next}`);
  }
}
