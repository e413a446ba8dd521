import * as z from "zod/mini";
import type { Message } from "../../../common/messages/message";
import type { Question } from "../questions";
import { toSubscription } from "./subscription";
import { procedure, router } from "./trpc";

export const questionsRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    toSubscription<Question[]>(signal, ({ emit }) => ctx.questions.watch(emit)),
  ),
  answer: procedure
    .input(z.object({ id: z.int(), answer: z.union([z.boolean(), z.int(), z.string()]) }))
    .mutation(({ ctx, input }) => ctx.questions.answer(input.id, input.answer)),
  dismiss: procedure.input(z.object({ id: z.int() })).mutation(({ ctx, input }) => ctx.questions.dismiss(input.id)),
  notices: procedure.subscription(({ ctx, signal }) =>
    toSubscription<Message>(signal, ({ emit }) => ctx.questions.notices.listen(emit)),
  ),
});
