import * as z from "zod/mini";
import type { CheckReport } from "../../../common/checks";
import type { ErrorData, IsardError } from "../../../common/errors";
import { CHECK_INTERVAL_SECONDS } from "../../../common/limits";
import { LANGUAGES } from "../../../common/messages/languages";
import { safeFileName } from "./file-names";
import { id } from "./schemas";
import { guestsProcedure, guestText } from "./ssh";
import { toSubscription } from "./subscription";
import { router } from "./trpc";

/** `update` has some students, and `done` has all those of a round. `error` is a later round's, which is repeated. */
export type ChecksEvent = { type: "update" | "done"; report: CheckReport } | { type: "error"; error: ErrorData };

const checksProcedure = guestsProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { checks: await ctx.guests.loadChecks() } }),
);

/** A report that `run` sent to the page. Its fields are only written to the file that the user picks, as text. */
const report = z.custom<CheckReport>((value) => typeof value === "object" && value !== null);

export const checksRouter = router({
  /** Checks a class, or some of its desktops. Without `classId`, the desktops are the user's own. */
  run: checksProcedure
    .input(
      z.object({
        path: guestText,
        classId: z.optional(id),
        desktopIds: z.array(id),
        start: z.boolean(),
        repeat: z.boolean(),
      }),
    )
    .subscription(({ ctx, input, signal }) => {
      const { path, classId, desktopIds, start } = input;
      ctx.pickedPaths.require(path);
      const guests = classId ? { class: { id: classId }, students: desktopIds } : { desktops: { ids: desktopIds } };
      return toSubscription<ChecksEvent>(signal, ({ emit, end, fail }) => {
        const request = { path, guests, start, onUpdate: (report: CheckReport) => emit({ type: "update", report }) };
        const onReport = (report: CheckReport): void => emit({ type: "done", report });
        const onError = (error: IsardError): void => emit({ type: "error", error: error.describe("app") });
        const running = input.repeat
          ? ctx.checks.watch({ ...request, intervalSeconds: CHECK_INTERVAL_SECONDS, onReport, onError }, ctx.operation)
          : ctx.checks.run(request, ctx.operation).then(onReport);
        running.then(end, fail);
        return () => {};
      });
    }),

  /** Saves a report where the user chooses. A browser has no such dialog, so there the page gets the content. */
  export: checksProcedure
    .input(
      z.object({ report, kind: z.enum(["csv", "html"]), language: z.enum(LANGUAGES), makeLinksIn: z.optional(id) }),
    )
    .mutation(async ({ ctx, input: { kind, language, makeLinksIn, ...input } }) => {
      const fileName = `${safeFileName(input.report.title)}.${kind}`;
      const output = await ctx.windowHost.native?.pickSavePath(fileName);
      if (ctx.windowHost.native && output === undefined) return null;
      const report = makeLinksIn
        ? await ctx.checks.addEmails({ ...input, class: { id: makeLinksIn } }, ctx.operation)
        : input.report;
      if (output === undefined) return { fileName, content: ctx.checks.render({ report, kind, language }) };
      await ctx.checks.save({ report, language, [kind]: output });
      return { fileName: output, content: null };
    }),
});
