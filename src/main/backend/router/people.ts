import * as z from "zod/mini";
import { accountProcedure, router } from "./trpc";

export const peopleRouter = router({
  find: accountProcedure
    .input(z.object({ kind: z.enum(["groups", "users", "teachers"]), term: z.string() }))
    .query(({ ctx, input }) => ctx.account.people.find(input, ctx.operation)),
});
