import * as z from "zod/mini";
import { accountProcedure, router } from "./trpc";

export const peopleRouter = router({
  find: accountProcedure
    .input(z.object({ kind: z.enum(["groups", "users", "teachers"]), term: z.string() }))
    .query(({ ctx, input }) => ctx.account.people.find(input, ctx.operation)),

  /** The page sends the file's content, so it names no path on this computer. */
  matchSpreadsheet: accountProcedure
    .input(z.object({ name: z.string(), base64: z.string() }))
    .query(({ ctx, input }) => {
      const source = { path: input.name, bytes: Buffer.from(input.base64, "base64") };
      return ctx.account.people.matchSpreadsheet({ source }, ctx.operation);
    }),
});
