import { procedure, router } from "./trpc";

export const doctorRouter = router({
  examine: procedure.query(async ({ ctx }) => {
    const checks = await (await ctx.services.loadDoctor()).examine(ctx.operation);
    return checks.map((check) => ("error" in check ? { ...check, error: check.error.describe("app") } : check));
  }),
});
