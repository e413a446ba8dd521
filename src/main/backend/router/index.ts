import { accountRouter } from "./account";
import { appRouter } from "./app";
import { classesRouter } from "./classes";
import { desktopsRouter } from "./desktops";
import { doctorRouter } from "./doctor";
import { libraryRouter } from "./library";
import { preferencesRouter } from "./preferences";
import { questionsRouter } from "./questions";
import { sshRouter } from "./ssh";
import { tasksRouter } from "./tasks";
import { seedsRouter } from "./template-builds";
import { terminalsRouter } from "./terminals";
import { router } from "./trpc";
import { updatesRouter } from "./updates";
import { viewersRouter } from "./viewers";

export const rootRouter = router({
  app: appRouter,
  preferences: preferencesRouter,
  questions: questionsRouter,
  tasks: tasksRouter,
  account: accountRouter,
  desktops: desktopsRouter,
  library: libraryRouter,
  classes: classesRouter,
  seeds: seedsRouter,
  ssh: sshRouter,
  terminals: terminalsRouter,
  viewers: viewersRouter,
  updates: updatesRouter,
  doctor: doctorRouter,
});

export type RootRouter = typeof rootRouter;
