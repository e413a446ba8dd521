import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { Account } from "../../services";
import type { ClassDesktops, ClassOutcome } from "../../services/classes/class-desktops";
import type { OperationContext } from "../../services/operations/operation-context";
import { batchError } from "../../services/operations/run-on-many";
import { courseworkRouter } from "./class-guests";
import { liveFeed } from "./live";
import { byId, hardware, id } from "./schemas";
import { accountProcedure, router } from "./trpc";

const named = z.array(z.object({ id, name: z.string() }));
const change = z.object({ add: z.array(id), remove: z.array(id) });
/** Without `desktopIds`, the whole class. */
const someDesktops = z.extend(byId, { desktopIds: z.optional(z.array(id).check(z.minLength(1))) });

async function open(
  { account, operation }: { account: Account; operation: OperationContext },
  classId: string,
): Promise<ClassDesktops> {
  return account.classes.open(classId, { ...operation, accept: "exact" });
}

/** Fails the task with one error that names each student it failed for. */
async function requireAll(outcomes: Promise<ClassOutcome[]>): Promise<void> {
  const error = batchError(await outcomes);
  if (error) throw error;
}

function power(action: "start" | "stop") {
  return accountProcedure.input(someDesktops).mutation(async ({ ctx, input }) => {
    const classDesktops = await open(ctx, input.id);
    const desktops = await classDesktops.select(input.desktopIds ?? [], { ...ctx.operation, accept: "exact" });
    const { name } = classDesktops.deployment;
    const title = msg(`class-task-${action}`, { name });
    const job = (task: OperationContext): Promise<void> =>
      requireAll(classDesktops[action](desktops, { ...task, wait: true }));
    if (input.desktopIds) await ctx.tasks.run({ title, quiet: true }, job);
    else ctx.tasks.start({ title, done: msg(`class-${action}-done`, { name }), subject: input.id }, job);
  });
}

/** Work on a whole class is a task, whose subject is the class. Whatever destroys something asks the window. */
export const classesRouter = router({
  list: accountProcedure.query(async ({ ctx }) => ctx.account.classes.list(ctx.operation)),

  watch: accountProcedure
    .input(byId)
    .subscription(({ ctx, input, signal }) =>
      liveFeed(signal, async () => ctx.account.watcher.classDesktops(input.id)),
    ),

  /** Resolves to the id once the class exists. Its desktops follow. */
  create: accountProcedure
    .input(
      z.object({
        name: z.string(),
        description: z.string(),
        desktopName: z.string(),
        templateId: id,
        roster: z.object({ groups: named, users: named }),
        visible: z.boolean(),
        hardware: z.optional(hardware),
      }),
    )
    .mutation(async ({ ctx, input }) => {
      const classDesktops = await ctx.account.classes.create(input, ctx.operation);
      const { id: subject, name } = classDesktops.deployment;
      const plan = { title: msg("class-task-create", { name }), done: msg("class-ready", { name }), subject };
      ctx.tasks.start(plan, (task) => classDesktops.waitUntilMade(task));
      return subject;
    }),

  start: power("start"),
  stop: power("stop"),

  coursework: courseworkRouter,

  unhide: accountProcedure
    .input(byId)
    .mutation(async ({ ctx, input }) => (await open(ctx, input.id)).setVisible(true, ctx.operation)),

  hide: accountProcedure.input(byId).mutation(async ({ ctx, input }) => {
    const classDesktops = await open(ctx, input.id);
    const title = msg("class-task-hide", { name: classDesktops.deployment.name });
    await ctx.tasks.run({ title, subject: input.id, quiet: true }, (task) => requireAll(classDesktops.hide(task)));
  }),

  /** Resolves to the number of new desktops. */
  addLateJoiners: accountProcedure.input(byId).mutation(async ({ ctx, input }) => {
    const classDesktops = await open(ctx, input.id);
    const title = msg("class-task-sync", { name: classDesktops.deployment.name });
    return (
      await ctx.tasks.run({ title, subject: input.id, quiet: true }, (task) => classDesktops.addLateJoiners(task))
    ).length;
  }),

  reset: accountProcedure.input(z.extend(byId, { desktopId: id })).mutation(async ({ ctx, input }) => {
    const classDesktops = await open(ctx, input.id);
    const desktop = await classDesktops.student(input.desktopId, { ...ctx.operation, accept: "exact" });
    const student = { student: desktop.student.name };
    const plan = { title: msg("class-task-reset", student), done: msg("class-was-reset", student) };
    ctx.tasks.start({ ...plan, subject: desktop.id, hiddenUntilConfirmed: true }, (task) =>
      classDesktops.reset(desktop, task),
    );
  }),

  delete: accountProcedure.input(byId).mutation(async ({ ctx, input }) => {
    const classDesktops = await open(ctx, input.id);
    const classes = ctx.account.classes;
    const title = msg("class-task-delete", { name: classDesktops.deployment.name });
    await ctx.tasks.run({ title, subject: input.id, quiet: true, hiddenUntilConfirmed: true }, (task) =>
      classes.delete(classDesktops, task),
    );
  }),

  roster: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => ctx.account.membership.roster(input, ctx.operation)),

  editRoster: accountProcedure
    .input(z.extend(byId, { groups: change, users: change }))
    .mutation(async ({ ctx, input }) =>
      ctx.account.membership.editRoster(await open(ctx, input.id), input, ctx.operation),
    ),

  coTeachers: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => ctx.account.membership.coTeachers(input, ctx.operation)),

  editCoTeachers: accountProcedure.input(z.extend(change, { id })).mutation(async ({ ctx, input }) => {
    const { deployment } = await open(ctx, input.id);
    return ctx.account.membership.editCoTeachers(deployment, input, ctx.operation);
  }),

  /** Electron saves the file where the person says. A browser gets the text, to download. */
  exportLinks: accountProcedure
    .input(z.extend(byId, { separator: z.enum([";", ","]), renew: z.boolean() }))
    .mutation(async ({ ctx, input }) => {
      const { deployment } = await open(ctx, input.id);
      const { linksCsv, linksFileName, saveLinks } = await import("../../services/classes/links-csv");
      const fileName = linksFileName(deployment.name);
      const path = await ctx.windowHost.native?.pickSavePath(fileName);
      if (ctx.windowHost.native && path === undefined) return null;
      const classes = ctx.account.classes;
      const links = await classes.links(deployment, { ...ctx.operation, renew: input.renew });
      if (path === undefined) return { fileName, csv: linksCsv(links, input.separator) };
      await saveLinks(path, links, input.separator);
      return { fileName: path, csv: null };
    }),
});
