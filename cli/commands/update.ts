import type { UpdateReport, UpdateRequest } from "../../src/main/services/updates/updater";
import type { CommandContext } from "../context";

export async function run({ services, io }: CommandContext, request: UpdateRequest): Promise<void> {
  const updater = await services.updater();
  const report = await io.withProgress((ctx) => updater.update(request, ctx));
  io.print({ ...report, command: report.command ?? null }, describe(report));
}

export function describe({ outcome, current, version, command }: UpdateReport): string {
  return {
    "up-to-date": `isard ${current} is up to date.`,
    available: `isard ${version} is available; this is ${current}.`,
    installed: `Installed isard ${version} in place of ${current}.`,
    "handed-over": `Isard Desktop is fetching ${version}, and will offer to restart. This command is updated with it.`,
    manual: `To install isard ${version}, run:\n${command}`,
  }[outcome];
}
