import * as z from "zod/mini";
import { OS_SOURCES, SEED_DEFAULTS, SEED_KINDS } from "../../../common/installers";
import { msg } from "../../../common/messages/message";
import { accountProcedure, router } from "./trpc";

/** Timeout of an installation. It is long, since a teacher may install a system by hand between classes. */
const INSTALL_TIMEOUT_SECONDS = 4 * 3600;

const text = z.optional(z.string().check(z.maxLength(64_000)));
const count = z.int().check(z.positive());

const seedInput = z.object({
  kind: z.enum(SEED_KINDS),
  hostname: z.string(),
  username: z.string(),
  password: z.string(),
  sshKey: z.string(),
  locale: text,
  keyboard: text,
  timezone: text,
  server: text,
  token: text,
});

const buildInput = z.object({
  source: z.optional(z.enum(OS_SOURCES)),
  isoUrl: text,
  name: text,
  seedUrl: text,
  guestUser: text,
  guestPassword: text,
  hardware: z.optional(z.object({ vcpus: count, memoryGiB: z.number().check(z.positive()), diskGB: count })),
  promote: z.boolean(),
});

export const templateBuildsRouter = router({
  defaults: accountProcedure.query(async ({ ctx, signal }) => {
    const [publisher, builder] = await Promise.all([
      ctx.services.loadSeedPublisher(),
      ctx.account.loadTemplateBuilder(),
    ]);
    return { ...SEED_DEFAULTS, ...publisher.defaults(), hardware: await builder.defaultHardware({ signal }) };
  }),

  /** The context has no prompter, since the form already says which host gets the password. */
  publishSeed: accountProcedure.input(seedInput).mutation(async ({ ctx, input, signal }) => {
    const { url } = await (await ctx.services.loadSeedPublisher()).publish(input, { signal });
    return { url };
  }),

  unfinished: accountProcedure.query(async ({ ctx }) => (await ctx.account.loadTemplateBuilder()).unfinished()),

  /** Validates the build, so that the form can show an error, then runs it as a task with the subject `build:NAME`. */
  build: accountProcedure.input(buildInput).mutation(async ({ ctx, input }) => {
    const builder = await ctx.account.loadTemplateBuilder();
    // Drop the plan's notices, since the wizard already shows the same facts.
    const prompter = ctx.operation.prompter && { ...ctx.operation.prompter, notify: () => {} };
    // The window always waits for the guest to power off, since a question would cover the installer's console.
    const plan = await builder.plan({ ...input, unattended: true }, { ...ctx.operation, prompter });
    const { name } = plan.build;
    ctx.tasks.start(
      { title: msg("build-task", { name }), done: msg("build-task-done", { name }), subject: `build:${name}` },
      (operation) => builder.run({ plan, timeoutSeconds: INSTALL_TIMEOUT_SECONDS }, operation),
    );
    return { name };
  }),

  abandon: accountProcedure
    .input(z.object({ name: z.string(), confirmed: z.optional(z.boolean()) }))
    .mutation(async ({ ctx, input }) => (await ctx.account.loadTemplateBuilder()).abandon(input, ctx.operation)),
});
