import * as z from "zod/mini";
import type { ErrorData } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { requireAll } from "../../../common/outcomes";
import { ASSIGNABLE_ROLES, USER_IMPORT_TASK } from "../../../common/users";
import { type ImportPlan, userPath } from "../../services";
import { safeFileName } from "./file-names";
import { byId, byIds, toResults } from "./schemas";
import { adminProcedure, router } from "./trpc";

const role = z.enum(ASSIGNABLE_ROLES);
const groups = z.array(byId);

/** The page sends a file's content, so it names no path on this computer. */
const file = z.object({ name: z.string(), base64: z.string() });
const importInput = z.object({ file, group: z.optional(z.string()) });

function toSource({ name, base64 }: z.output<typeof file>): { path: string; bytes: Buffer } {
  return { path: name, bytes: Buffer.from(base64, "base64") };
}

function describeProblems(problems: ImportPlan["problems"]): { line: number; error: ErrorData }[] {
  return problems.map(({ line, error }) => ({ line, error: error.describe("app") })).sort((a, b) => a.line - b.line);
}

export const usersRouter = router({
  list: adminProcedure.query(({ ctx }) => ctx.admin.users.list({}, ctx.operation)),

  create: adminProcedure
    .input(
      z.object({
        username: z.string(),
        name: z.string(),
        email: z.string(),
        role,
        group: byId,
        secondaryGroups: groups,
      }),
    )
    .mutation(({ ctx, input }) => ctx.admin.users.create(input, ctx.operation)),

  edit: adminProcedure
    .input(
      z.extend(
        z.partial(
          z.object({ name: z.string(), email: z.string(), role, group: byId, addGroups: groups, removeGroups: groups }),
        ),
        { selection: byIds },
      ),
    )
    .mutation(async ({ ctx, input }) => void requireAll((await ctx.admin.users.edit(input, ctx.operation)).outcomes)),

  setActive: adminProcedure
    .input(z.object({ selection: byIds, active: z.boolean() }))
    .mutation(async ({ ctx, input }) => toResults((await ctx.admin.users.setActive(input, ctx.operation)).outcomes)),

  resetPassword: adminProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.admin.users.resetPassword({ user: input }, ctx.operation)),

  delete: adminProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.admin.users.delete({ selection: input }, ctx.operation)).outcomes),
    ),

  planImport: adminProcedure.input(importInput).query(async ({ ctx, input }) => {
    const options = { source: toSource(input.file), group: input.group, dryRun: true };
    const { plan } = await ctx.admin.users.import(options, ctx.operation);
    return { ...plan, problems: describeProblems(plan.problems) };
  }),

  /** Imports without a question, since the dialog has shown the plan. */
  import: adminProcedure
    .input(z.extend(importInput, { folder: z.string().check(z.minLength(1)), separator: z.enum([",", ";"]) }))
    .mutation(async ({ ctx, input: { file, group, folder, separator }, signal }) => {
      ctx.pickedPaths.require(folder);
      const source = toSource({ ...file, name: safeFileName(file.name) });
      const sheet = { folder: userPath(ctx.services.frontEnd.environment, folder) };
      const { plan, created, failed, sheetPath } = await ctx.tasks.run(
        { title: msg("import-creating"), subject: USER_IMPORT_TASK, quiet: true },
        (task) => ctx.admin.users.import({ source, group, sheet, separator, confirmed: true }, task),
        signal,
      );
      return { created, sheetPath, problems: describeProblems([...plan.problems, ...failed]) };
    }),

  readPasswordSheet: adminProcedure
    .input(file)
    .query(({ ctx, input }) => ctx.admin.users.readPasswordSheet(toSource(input))),
});
