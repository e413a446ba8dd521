import type { LabChange } from "../../../src/common/labs";
import { formatText } from "../../../src/common/messages/format";
import type { ApplyOptions, ApplyResult, OperationContext } from "../../../src/main/services";
import type { FlagDefinitions, FlagValues } from "../../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../../flags";
import type { Io } from "../../io/io";
import { plainText } from "../../io/plain-text";
import { applyJson } from "../../json/lab";

/** The flags that `apply` and `edit` share. */
export const planFlags = {
  dryRun: { help: "Show the plan, and change nothing" },
  yes: yesFlag,
  timeout: timeoutFlag(600, "How long to wait for each step"),
  json: jsonFlag,
} as const satisfies FlagDefinitions;

/** Runs an action that changes a class by a plan. It prints the plan first, and then the result. */
export async function runWithPlan(
  io: Io,
  { dryRun, yes, timeout, wait }: FlagValues<typeof planFlags> & { wait?: boolean },
  action: (options: ApplyOptions, ctx: OperationContext) => Promise<ApplyResult>,
): Promise<void> {
  const printPlan = (changes: LabChange[]): void => {
    io.clearProgress();
    for (const { description, destructive } of changes) {
      const text = plainText(description.text);
      io.write(destructive ? `${io.outColors.red(`! ${text}`)}\n` : `- ${text}\n`);
    }
  };
  const options = { dryRun, wait, confirmed: yes, timeoutSeconds: timeout, onPlan: io.json ? undefined : printPlan };
  const result = await io.withProgress((ctx) => action(options, ctx));
  io.print(applyJson(result), summary(result, dryRun, wait));
}

function summary({ name, changes }: ApplyResult, dryRun?: boolean, wait?: boolean): string {
  const count = changes.length;
  if (count === 0) return `"${name}" is up to date.`;
  if (dryRun)
    return formatText("{count, plural, one {# change} other {# changes}} planned. Nothing was changed.", { count });
  const isMaking = !wait && changes.some(({ action }) => action.startsWith("add-"));
  const done = formatText('Made {count, plural, one {# change} other {# changes}} to "{name}".', { count, name });
  return isMaking ? `${done} The server is making the new desktops.` : done;
}
