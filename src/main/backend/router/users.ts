import { adminProcedure, router } from "./trpc";

export const usersRouter = router({
  list: adminProcedure.query(({ ctx }) => ctx.admin.users.list({}, ctx.operation)),
});
