import { accountRouter } from "./account";
import { accountSettingsRouter } from "./account-settings";
import { appRouter } from "./app";
import { bastionRouter } from "./bastion";
import { categoryRouter } from "./category";
import { checksRouter } from "./checks";
import { classesRouter } from "./classes";
import { desktopsRouter } from "./desktops";
import { directLinksRouter } from "./direct-links";
import { doctorRouter } from "./doctor";
import { examsRouter } from "./exams";
import { groupsRouter } from "./groups";
import { labsRouter } from "./labs";
import { mediaRouter } from "./media";
import { peopleRouter } from "./people";
import { picturesRouter } from "./pictures";
import { preferencesRouter } from "./preferences";
import { questionsRouter } from "./questions";
import { sshRouter } from "./ssh";
import { tasksRouter } from "./tasks";
import { templateBuildsRouter } from "./template-builds";
import { templatesRouter } from "./templates";
import { terminalsRouter } from "./terminals";
import { router } from "./trpc";
import { updatesRouter } from "./updates";
import { usersRouter } from "./users";
import { viewersRouter } from "./viewers";

export const rootRouter = router({
  app: appRouter,
  preferences: preferencesRouter,
  questions: questionsRouter,
  tasks: tasksRouter,
  account: accountRouter,
  accountSettings: accountSettingsRouter,
  desktops: desktopsRouter,
  directLinks: directLinksRouter,
  pictures: picturesRouter,
  bastion: bastionRouter,
  templates: templatesRouter,
  media: mediaRouter,
  people: peopleRouter,
  users: usersRouter,
  groups: groupsRouter,
  category: categoryRouter,
  classes: classesRouter,
  checks: checksRouter,
  exams: examsRouter,
  labs: labsRouter,
  templateBuilds: templateBuildsRouter,
  ssh: sshRouter,
  terminals: terminalsRouter,
  viewers: viewersRouter,
  updates: updatesRouter,
  doctor: doctorRouter,
});

export type RootRouter = typeof rootRouter;
