import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { RouterContext } from "./context";
import { safeFileName } from "./file-names";
import { byId, id } from "./schemas";
import { accountProcedure, router } from "./trpc";

const machine = z.object({
  name: z.string(),
  previousName: z.optional(z.string()),
  template: id,
  vcpus: z.optional(z.int().check(z.positive())),
  memory: z.optional(z.number().check(z.positive())),
  networks: z.optional(z.array(id)),
});

const lab = z.object({
  name: z.string(),
  description: z.string(),
  students: z.object({ groups: z.array(id), users: z.array(id) }),
  coTeachers: z.array(id),
  visible: z.boolean(),
  studentsMayReset: z.boolean(),
  machines: z.array(machine),
});

/** Electron saves the file where the user says, and null means that they cancelled. A browser gets the text, to download. */
async function saveFile(
  { windowHost: { native } }: Pick<RouterContext, "windowHost">,
  className: string,
  write: (output: string | undefined) => Promise<string>,
): Promise<{ fileName: string; text: string | null } | null> {
  const fileName = `${safeFileName(className)}.yaml`;
  const output = await native?.pickSavePath(fileName);
  if (native && output === undefined) return null;
  const text = await write(output);
  return output === undefined ? { fileName, text } : { fileName: output, text: null };
}

/** A class as a whole: its form, and its lab file. */
export const labsRouter = router({
  get: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.loadLabs()).get({ class: input }, ctx.operation)),

  /** The page sends the file's content, so it names no path on this computer. */
  open: accountProcedure.input(z.object({ name: z.string(), base64: z.string() })).query(async ({ ctx, input }) => {
    const file = { fileName: input.name, content: Buffer.from(input.base64, "base64") };
    return (await ctx.account.loadLabs()).open(file, ctx.operation);
  }),

  save: accountProcedure.input(lab).mutation(async ({ ctx, input }) => {
    const labs = await ctx.account.loadLabs();
    return saveFile(ctx, input.name, (output) => labs.save({ lab: input, output }, ctx.operation));
  }),

  export: accountProcedure.input(z.extend(byId, { name: z.string() })).mutation(async ({ ctx, input }) => {
    const labs = await ctx.account.loadLabs();
    const write = async (output: string | undefined): Promise<string> =>
      (await labs.export({ class: { id: input.id }, output }, ctx.operation)).text;
    return saveFile(ctx, input.name, write);
  }),

  /** Creates or changes a class, and resolves to its id. The wait for new desktops is a task. */
  applyLab: accountProcedure
    .input(z.object({ lab, classId: z.optional(id) }))
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const { id, name, changes } = await (await account.loadLabs()).apply(input, operation);
      if (id !== null && changes.some(({ action }) => action.startsWith("add-"))) {
        const task = { title: msg("class-task-create", { name }), done: msg("class-ready", { name }), subject: id };
        tasks.start(task, (each) => account.classes.waitUntilCreated({ class: { id } }, each));
      }
      return id;
    }),
});
