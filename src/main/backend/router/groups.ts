import * as z from "zod/mini";
import { CODE_ROLES, QUOTA_RESOURCES } from "../../../common/groups";
import { byId, toResults } from "./schemas";
import { adminProcedure, router } from "./trpc";

const group = { group: byId };

export const groupsRouter = router({
  list: adminProcedure.query(({ ctx }) => ctx.admin.groups.list(ctx.operation)),
  create: adminProcedure
    .input(z.object({ name: z.string(), description: z.string() }))
    .mutation(({ ctx, input }) => ctx.admin.groups.create(input, ctx.operation)),
  codes: adminProcedure.input(z.object(group)).query(({ ctx, input }) => ctx.admin.groups.codes(input, ctx.operation)),
  code: adminProcedure
    .input(z.object({ ...group, role: z.enum(CODE_ROLES), change: z.optional(z.enum(["renew", "off"])) }))
    .mutation(({ ctx, input }) => ctx.admin.groups.code(input, ctx.operation)),
  quota: adminProcedure.input(z.object(group)).query(({ ctx, input }) => ctx.admin.groups.quota(input, ctx.operation)),
  setQuota: adminProcedure
    .input(
      z.object({
        ...group,
        scope: z.enum(["quota", "limits"]),
        figures: z.nullable(z.partialRecord(z.enum(QUOTA_RESOURCES), z.number())),
        resetMembers: z.boolean(),
      }),
    )
    .mutation(({ ctx, input }) => ctx.admin.groups.setQuota(input, ctx.operation)),
  setActive: adminProcedure
    .input(z.object({ ...group, active: z.boolean() }))
    .mutation(async ({ ctx, input }) => toResults((await ctx.admin.groups.setActive(input, ctx.operation)).outcomes)),
  delete: adminProcedure.input(z.object(group)).mutation(async ({ ctx, input }) => {
    await ctx.admin.groups.delete(input, ctx.operation);
  }),
});
