import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { Named, StudentDesktop } from "../../../common/model";
import { studentTitle } from "../../../common/names/students";
import { type Outcome, requireAll } from "../../../common/outcomes";
import { mergeFeeds, type OperationContext, type StudentFilter } from "../../services";
import { classGuestsRouter } from "./class-guests";
import { safeFileName } from "./file-names";
import { liveFeed } from "./live";
import { bookMinutes, byId, hardware, id } from "./schemas";
import { accountProcedure, router } from "./trpc";

const members = z.array(byId);
const change = z.object({ add: z.array(id), remove: z.array(id) });

/** Some desktops of a class, such as a student's row, or one machine of every student. */
const desktopFilter = z.object({
  desktopIds: z.optional(z.array(id).check(z.minLength(1))),
  machine: z.optional(z.string()),
});

function toStudentFilter({ desktopIds, machine }: z.infer<typeof desktopFilter>): StudentFilter {
  return { students: desktopIds, machines: machine === undefined ? undefined : [machine] };
}

/** A procedure about one class that needs its name, as for a task's title. */
const classProcedure = accountProcedure
  .input(byId)
  .use(async ({ ctx, input, next }) =>
    next({ ctx: { schoolClass: await ctx.account.classes.get({ class: input }, ctx.operation) } }),
  );

/** Throws if any desktop failed. The error has each student's full name, as the class's page shows it. */
function requireAllStudents(outcomes: Outcome<StudentDesktop, unknown>[]): unknown[] {
  const withFullName = ({ student, ...item }: StudentDesktop): Named => ({
    ...item,
    name: studentTitle({ student, username: item.name }),
  });
  return requireAll(outcomes.map((outcome) => ({ ...outcome, item: withFullName(outcome.item) })));
}

/** Without `desktopIds`, it acts on the whole class or on one machine, as a task that outlasts the call. */
function powerProcedure(action: "start" | "stop" | "restart") {
  return classProcedure.input(z.extend(desktopFilter, { bookMinutes })).mutation(async ({ ctx, input }) => {
    const { id, name } = ctx.schoolClass;
    const params = { name: input.machine === undefined ? name : `${name} · ${input.machine}` };
    const title = msg(`class-task-${action}`, params);
    const done = msg(`class-${action}-done`, params);
    const request = { ...input, class: { id }, ...toStudentFilter(input), wait: true, waitFor: "running" } as const;
    const job = async (task: OperationContext): Promise<unknown> =>
      requireAllStudents(await ctx.account.classes[action](request, task));
    if (input.desktopIds) await ctx.tasks.run({ title, quiet: true }, job);
    else ctx.tasks.start({ title, done, subject: id, hiddenUntilConfirmed: action !== "start" }, job);
  });
}

/** Work on a whole class is a task, whose subject is the class. An action that destroys something asks the window. */
export const classesRouter = router({
  list: accountProcedure.query(({ ctx }) => ctx.account.classes.list(ctx.operation)),

  /** The desktops of a class, by its deployments. The page subscribes again when a machine is added. */
  watch: accountProcedure
    .input(z.object({ deploymentIds: z.array(id).check(z.minLength(1)) }))
    .subscription(({ ctx, input, signal }) =>
      liveFeed(signal, async () => mergeFeeds(input.deploymentIds.map((id) => ctx.account.watcher.classDesktops(id)))),
    ),

  /** Each member's user name, and whether they teach the class, by user id. The server's events have neither. */
  members: accountProcedure.input(byId).query(async ({ ctx, input }) => {
    const { desktops } = await ctx.account.classes.show({ class: input }, ctx.operation);
    return Object.fromEntries(
      desktops.map(({ student, username, teacher }) => [student.id, { username, teacher }] as const),
    );
  }),

  /** Resolves to the id once the class exists. The wait for its desktops is a task. */
  create: accountProcedure
    .input(
      z.object({
        name: z.string(),
        description: z.string(),
        desktopName: z.string(),
        templateId: id,
        roster: z.object({ groups: members, users: members }),
        visible: z.boolean(),
        studentsMayReset: z.optional(z.boolean()),
        hardware: z.optional(hardware),
      }),
    )
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const roster = { groups: input.roster.groups.map(({ id }) => id), users: input.roster.users.map(({ id }) => id) };
      const { id, name } = await account.classes.create(
        { ...input, template: { id: input.templateId }, roster },
        operation,
      );
      const plan = { title: msg("class-task-create", { name }), done: msg("class-ready", { name }), subject: id };
      tasks.start(plan, (task) => account.classes.waitUntilCreated({ class: { id } }, task));
      return id;
    }),

  start: powerProcedure("start"),
  stop: powerProcedure("stop"),
  restart: powerProcedure("restart"),

  /** Resolves to the number of desktops whose automatic shutdown was put off. */
  extend: accountProcedure.input(z.extend(desktopFilter, { id })).mutation(async ({ ctx, input }) => {
    const request = { class: { id: input.id }, ...toStudentFilter(input) };
    return requireAllStudents(await ctx.account.classes.extend(request, ctx.operation)).length;
  }),

  guests: classGuestsRouter,

  unhide: accountProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.account.classes.unhide({ class: input }, ctx.operation)),

  setStudentVisibility: classProcedure
    .input(z.object({ studentId: id, visible: z.boolean() }))
    .mutation(async ({ ctx: { account, schoolClass, operation }, input: { id, studentId, visible } }) => {
      requireAllStudents(
        await account.classes.setStudentVisibility({ class: { id }, students: [studentId], visible }, operation),
      );
      // Reload the class, since events may be late or blocked.
      await Promise.all(
        schoolClass.deployments.map(({ id }) => account.watcher.classDesktops(id).refresh(operation.signal)),
      );
    }),

  hide: classProcedure.mutation(async ({ ctx: { account, tasks, schoolClass }, input }) => {
    const plan = { title: msg("class-task-hide", { name: schoolClass.name }), subject: input.id, quiet: true };
    await tasks.run({ ...plan, hiddenUntilConfirmed: true }, async (task) =>
      requireAllStudents((await account.classes.hide({ class: input }, task)).outcomes),
    );
  }),

  /** Resolves to the number of new desktops. */
  addLateJoiners: classProcedure.mutation(async ({ ctx: { account, tasks, schoolClass }, input }) => {
    const plan = { title: msg("class-task-sync", { name: schoolClass.name }), subject: input.id, quiet: true };
    return (await tasks.run(plan, (task) => account.classes.sync({ class: input }, task))).length;
  }),

  reset: accountProcedure
    .input(z.extend(byId, { desktopId: id, studentName: z.string() }))
    .mutation(({ ctx, input }) => {
      const params = { student: input.studentName };
      const plan = { title: msg("class-task-reset", params), done: msg("class-was-reset", params) };
      ctx.tasks.start({ ...plan, subject: input.desktopId, hiddenUntilConfirmed: true }, (task) =>
        ctx.account.classes.reset({ class: input, students: [input.desktopId] }, task),
      );
    }),

  resetMany: classProcedure.input(desktopFilter).mutation(({ ctx: { account, tasks, schoolClass }, input }) => {
    const { id, name } = schoolClass;
    const plan = { title: msg("class-task-reset-many", { name }), done: msg("class-reset-many-done", { name }) };
    tasks.start({ ...plan, subject: id, hiddenUntilConfirmed: true }, async (task) =>
      requireAllStudents(await account.classes.resetMany({ class: { id }, ...toStudentFilter(input) }, task)),
    );
  }),

  delete: classProcedure.mutation(async ({ ctx: { account, tasks, schoolClass }, input }) => {
    const plan = { title: msg("class-task-delete", { name: schoolClass.name }), subject: input.id, quiet: true };
    await tasks.run({ ...plan, hiddenUntilConfirmed: true }, async (task) =>
      requireAll((await account.classes.delete({ class: input }, task)).outcomes),
    );
  }),

  roster: accountProcedure
    .input(byId)
    .query(({ ctx, input }) => ctx.account.classes.roster({ class: input }, ctx.operation)),

  editRoster: accountProcedure
    .input(z.extend(byId, { groups: change, users: change }))
    .mutation(({ ctx, input }) => ctx.account.classes.roster({ ...input, class: input }, ctx.operation)),

  coTeachers: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.classes.coTeachers({ class: input }, ctx.operation)).teachers),

  editCoTeachers: accountProcedure
    .input(z.extend(change, { id }))
    .mutation(
      async ({ ctx, input }) =>
        (await ctx.account.classes.coTeachers({ ...input, class: input }, ctx.operation)).teachers,
    ),

  /** Electron saves the file where the user says. A browser gets the text, to download. */
  exportLinks: classProcedure
    .input(z.object({ separator: z.enum([";", ","]), renew: z.boolean() }))
    .mutation(async ({ ctx, input }) => {
      const fileName = `${safeFileName(ctx.schoolClass.name)} links.csv`;
      const output = await ctx.windowHost.native?.pickSavePath(fileName);
      if (ctx.windowHost.native && output === undefined) return null;
      const { csv } = await ctx.account.classes.links({ ...input, class: input, output }, ctx.operation);
      return output === undefined ? { fileName, csv } : { fileName: output, csv: null };
    }),
});
