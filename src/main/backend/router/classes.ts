import * as z from "zod/mini";
import { phrase } from "../../../common/messages/message";
import type { ClassOutcome, Classroom } from "../../services/classes/class-desktops";
import type { Services } from "../../services/container";
import type { Work } from "../../services/operations/operation-context";
import { batchError } from "../../services/operations/run-on-many";
import { courseworkRouter } from "./class-guests";
import { liveFeed } from "./live";
import { byId, hardware, id } from "./schemas";
import { procedure, router } from "./trpc";

const named = z.array(z.object({ id, name: z.string() }));
const change = z.object({ add: z.array(id), remove: z.array(id) });
/** Without `desktopIds`, the whole class. */
const someDesktops = z.extend(byId, { desktopIds: z.optional(z.array(id).check(z.minLength(1))) });

async function open({ services, work }: { services: Services; work: Work }, classId: string): Promise<Classroom> {
  return (await services.classes()).open(classId, { ...work, accept: "exact" });
}

/** Fails the task with one error that names each student it failed for. */
async function requireAll(outcomes: Promise<ClassOutcome[]>): Promise<void> {
  const error = batchError(await outcomes);
  if (error) throw error;
}

function power(action: "start" | "stop") {
  return procedure.input(someDesktops).mutation(async ({ ctx, input }) => {
    const room = await open(ctx, input.id);
    const desktops = await room.select(input.desktopIds ?? [], { ...ctx.work, accept: "exact" });
    const { name } = room.deployment;
    const title = phrase(`class-task-${action}`, { name });
    const job = (task: Work): Promise<void> => requireAll(room[action](desktops, { ...task, wait: true }));
    if (input.desktopIds) await ctx.tasks.run({ title, quiet: true }, job);
    else ctx.tasks.start({ title, done: phrase(`class-${action}-done`, { name }), subject: input.id }, job);
  });
}

/** Work on a whole class is a task, whose subject is the class. Whatever destroys something asks the window. */
export const classesRouter = router({
  list: procedure.query(async ({ ctx }) => (await ctx.services.classes()).list(ctx.work)),

  watch: procedure
    .input(byId)
    .subscription(({ ctx, input, signal }) =>
      liveFeed(signal, async () => (await ctx.services.watcher()).classDesktops(input.id)),
    ),

  /** Resolves to the id once the class exists. Its desktops follow. */
  create: procedure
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
      const room = await (await ctx.services.classes()).create(input, ctx.work);
      const { id: subject, name } = room.deployment;
      const plan = { title: phrase("class-task-create", { name }), done: phrase("class-ready", { name }), subject };
      ctx.tasks.start(plan, (task) => room.waitUntilMade(task));
      return subject;
    }),

  start: power("start"),
  stop: power("stop"),

  coursework: courseworkRouter,

  unhide: procedure
    .input(byId)
    .mutation(async ({ ctx, input }) => (await open(ctx, input.id)).setVisible(true, ctx.work)),

  hide: procedure.input(byId).mutation(async ({ ctx, input }) => {
    const room = await open(ctx, input.id);
    const title = phrase("class-task-hide", { name: room.deployment.name });
    await ctx.tasks.run({ title, subject: input.id, quiet: true }, (task) => requireAll(room.hide(task)));
  }),

  /** Resolves to the number of new desktops. */
  addLateJoiners: procedure.input(byId).mutation(async ({ ctx, input }) => {
    const room = await open(ctx, input.id);
    const title = phrase("class-task-sync", { name: room.deployment.name });
    return (await ctx.tasks.run({ title, subject: input.id, quiet: true }, (task) => room.addLateJoiners(task))).length;
  }),

  reset: procedure.input(z.extend(byId, { desktopId: id })).mutation(async ({ ctx, input }) => {
    const room = await open(ctx, input.id);
    const desktop = await room.student(input.desktopId, { ...ctx.work, accept: "exact" });
    const student = { student: desktop.student.name };
    const plan = { title: phrase("class-task-reset", student), done: phrase("class-was-reset", student) };
    ctx.tasks.start({ ...plan, subject: desktop.id, asksFirst: true }, (task) => room.reset(desktop, task));
  }),

  delete: procedure.input(byId).mutation(async ({ ctx, input }) => {
    const room = await open(ctx, input.id);
    const classes = await ctx.services.classes();
    const title = phrase("class-task-delete", { name: room.deployment.name });
    await ctx.tasks.run({ title, subject: input.id, quiet: true, asksFirst: true }, (task) =>
      classes.delete(room, task),
    );
  }),

  roster: procedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.services.membership()).roster(input, ctx.work)),

  editRoster: procedure
    .input(z.extend(byId, { groups: change, users: change }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.membership()).editRoster(await open(ctx, input.id), input, ctx.work),
    ),

  coTeachers: procedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.services.membership()).coTeachers(input, ctx.work)),

  editCoTeachers: procedure.input(z.extend(change, { id })).mutation(async ({ ctx, input }) => {
    const { deployment } = await open(ctx, input.id);
    return (await ctx.services.membership()).editCoTeachers(deployment, input, ctx.work);
  }),

  /** Electron saves the file where the person says. A browser gets the text, to download. */
  exportLinks: procedure
    .input(z.extend(byId, { separator: z.enum([";", ","]), renew: z.boolean() }))
    .mutation(async ({ ctx, input }) => {
      const { deployment } = await open(ctx, input.id);
      const { linksCsv, linksFileName, saveLinks } = await import("../../services/classes/links-csv");
      const fileName = linksFileName(deployment.name);
      const path = await ctx.shell.native?.pickSavePath(fileName);
      if (ctx.shell.native && path === undefined) return null;
      const classes = await ctx.services.classes();
      const links = await classes.links(deployment, { ...ctx.work, renew: input.renew });
      if (path === undefined) return { fileName, csv: linksCsv(links, input.separator) };
      saveLinks(path, links, input.separator);
      return { fileName: path, csv: null };
    }),
});
