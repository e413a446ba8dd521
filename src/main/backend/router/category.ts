import * as z from "zod/mini";
import { TRANSFER_KINDS } from "../../../common/category";
import { byId, byIds, toResults } from "./schemas";
import { adminProcedure, router } from "./trpc";

const transferInput = z.union([
  z.object({ to: byId, selection: byIds }),
  z.object({
    to: byId,
    from: byId,
    selection: z.object({ all: z.literal(true) }),
    kinds: z.array(z.enum(TRANSFER_KINDS)),
  }),
]);

export const categoryRouter = router({
  list: adminProcedure
    .input(z.object({ kind: z.enum([...TRANSFER_KINDS, "trash"]) }))
    .query(({ ctx, input }) => ctx.admin.category.list(input, ctx.operation)),
  teachers: adminProcedure.query(({ ctx }) => ctx.admin.category.teachers(ctx.operation)),
  stop: adminProcedure
    .input(z.extend(byIds, { force: z.boolean() }))
    .mutation(async ({ ctx, input: { ids, force } }) =>
      toResults((await ctx.admin.category.stop({ selection: { ids }, force }, ctx.operation)).outcomes),
    ),
  delete: adminProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.admin.category.delete({ selection: input }, ctx.operation)).outcomes),
    ),
  transfer: adminProcedure
    .input(transferInput)
    .mutation(async ({ ctx, input }) => toResults((await ctx.admin.category.transfer(input, ctx.operation)).outcomes)),
});
