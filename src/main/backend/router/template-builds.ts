import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { SEED_DEFAULTS, SEED_KINDS } from "../../services/seeds/fields";
import { OS_SOURCES } from "../../services/template-build/sources";
import { accountProcedure, router } from "./trpc";

/** Long enough for a person to install a system by hand, between classes. */
const INSTALL_SECONDS = 4 * 3600;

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

export const seedsRouter = router({
  defaults: accountProcedure.query(async ({ ctx, signal }) => {
    const [publisher, builder] = await Promise.all([
      ctx.services.loadSeedPublisher(),
      ctx.account.loadTemplateBuilder(),
    ]);
    return { ...SEED_DEFAULTS, ...publisher.defaults(), hardware: await builder.defaultHardware({ signal }) };
  }),

  // With no person: the form itself says which host gets the password.
  publish: accountProcedure.input(seedInput).mutation(async ({ ctx, input, signal }) => {
    const { url } = await (await ctx.services.loadSeedPublisher()).publish(input, { signal });
    return { url };
  }),

  unfinished: accountProcedure.query(async ({ ctx }) => (await ctx.account.loadTemplateBuilder()).unfinished()),

  /** A refusal reaches the form. The rest is a task, whose subject is `build:` and the name. */
  build: accountProcedure.input(buildInput).mutation(async ({ ctx, input }) => {
    const builder = await ctx.account.loadTemplateBuilder();
    // The plan's notices repeat what the wizard shows.
    const prompter = ctx.operation.prompter && { ...ctx.operation.prompter, notify: () => {} };
    // A question would cover the installer's screen, so here the power-off always ends the wait.
    const plan = await builder.plan({ ...input, unattended: true }, { ...ctx.operation, prompter });
    const { name } = plan.build;
    ctx.tasks.start(
      { title: msg("build-task", { name }), done: msg("build-task-done", { name }), subject: `build:${name}` },
      (operation) => builder.run(plan, { ...operation, waitSeconds: INSTALL_SECONDS }),
    );
    return { name };
  }),

  forget: accountProcedure
    .input(z.object({ name: z.string() }))
    .mutation(async ({ ctx, input }) => (await ctx.account.loadTemplateBuilder()).forget(input.name)),
});
