import { sleep } from "../../system/time";
import type { ClassDeps } from "../classes/deps";
import { examActions } from "../exams/actions";
import type { ExamDeps } from "../exams/deps";
import { ExamStore } from "../exams/exam-store";
import type { GuestsDeps } from "../guests/deps";
import { type BoundActions, bindActions } from "../operations/bind-actions";
import type { ServerServices } from "./server";

export type Exams = BoundActions<typeof examActions>;

export function createExams(server: ServerServices, classDeps: ClassDeps, guests: GuestsDeps): Exams {
  const { storage, session, storedAccount, frontEnd } = server;
  const clock = frontEnd.clock ?? { now: () => Date.now(), sleep };
  const deps: ExamDeps = { ...classDeps, guests, session, storedAccount, clock, store: new ExamStore(storage) };
  return bindActions(deps, examActions);
}
