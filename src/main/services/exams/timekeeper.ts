import { randomUUID } from "node:crypto";
import { IsardError, toIsardError } from "../../../common/errors";
import type { ExamState } from "../../../common/exams";
import type { OperationContext } from "../operations/operation-context";
import { collectWork, markWork, stopDesktops } from "./after-bell";
import { checkTimeLimits, isWarningDue, takeSnapshot, warnStudents } from "./before-bell";
import type { ExamDeps } from "./deps";
import { changeStudents, type Exam, type ExamStudent, hasTimeLeft, MINUTE_MS, storeError } from "./exam";
import type { ExamJob } from "./job";

/** How long after a failure a job is tried again. */
const RETRY_MS = 5000;

interface JobKind {
  run(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void>;
  /** Whether the job has something to do for this student now. */
  isDue(student: ExamStudent, exam: Exam, now: number): boolean;
  /** How long to wait after a success. */
  pauseMs?: number;
}

function inState(state: ExamState): JobKind["isDue"] {
  return (student) => student.state === state;
}

const JOBS: JobKind[] = [
  { run: collectWork, isDue: inState("collecting") },
  { run: markWork, isDue: inState("marking") },
  { run: stopDesktops, isDue: inState("stopping") },
  { run: warnStudents, isDue: (student, exam, now) => hasTimeLeft(student, now) && isWarningDue(exam, student, now) },
  { run: takeSnapshot, isDue: (student, exam, now) => hasTimeLeft(student, now) && now >= exam.nextSnapshotAt },
  { run: checkTimeLimits, isDue: (student, _exam, now) => hasTimeLeft(student, now), pauseMs: MINUTE_MS },
];

/** A kind of job, with what this timekeeper knows of its runs. */
interface JobRuns extends JobKind {
  /** The ids of the students for whom it is running. */
  busy: Set<string>;
  notBefore: number;
  failure?: IsardError;
}

/**
 * The one process that acts on an exam. It holds the exam's lock, and its id is stored in the exam. The id is checked
 * at every change, since a lock goes stale while the computer sleeps and another process may then take it.
 */
export class Timekeeper {
  private readonly jobs: JobRuns[] = JOBS.map((kind) => ({ ...kind, busy: new Set(), notBefore: 0 }));
  private readonly running = new Set<Promise<void>>();
  private readonly controller = new AbortController();

  /** Takes the exam, unless a living process has it. */
  static async tryToTake(deps: ExamDeps, examId: string, ctx: OperationContext): Promise<Timekeeper | undefined> {
    const unlock = await deps.store.tryLock(examId);
    if (!unlock) return undefined;
    const id = randomUUID();
    try {
      await deps.store.update(examId, (exam) => ({ ...exam, timekeeperId: id, problem: null }));
    } catch (error) {
      await unlock();
      throw error;
    }
    return new Timekeeper(id, deps, examId, ctx.prompter, unlock);
  }

  private constructor(
    readonly id: string,
    private readonly deps: ExamDeps,
    private readonly examId: string,
    private readonly prompter: OperationContext["prompter"],
    private readonly unlock: () => Promise<void>,
  ) {}

  /** Rings the bells that are due, and starts the jobs that are due. It does not wait for them. */
  async tick(): Promise<void> {
    const { store, clock } = this.deps;
    const now = clock.now();
    const isAtBell = (student: ExamStudent): boolean => student.state === "working" && !hasTimeLeft(student, now);
    // The jobs that are busy are noted before the exam is read, since one may end in between and outdate the reading.
    const busy = this.jobs.map((job) => new Set(job.busy));
    let exam = await store.get(this.examId);
    if (exam.students.some(isAtBell)) {
      const ring = (student: ExamStudent) => (isAtBell(student) ? { state: "collecting" as const } : undefined);
      exam = await this.update((stored) => changeStudents(stored, ring));
    }
    if (exam.timekeeperId !== this.id) return;
    for (const [index, job] of this.jobs.entries()) {
      const due = exam.students.filter((student) => job.isDue(student, exam, now));
      if (due.length === 0) job.failure = undefined;
      const students = due.filter(({ id }) => !busy[index]?.has(id));
      if (students.length > 0 && now >= job.notBefore) this.begin(job, { exam, students, update: this.update });
    }
    const failure = this.jobs.find((job) => job.failure)?.failure;
    const problem = failure ? storeError(failure) : null;
    if (problem?.code !== exam.problem?.code) await this.update((stored) => ({ ...stored, problem }));
  }

  /** Cancels the jobs, waits for them, and releases the lock. The next timekeeper repeats what was not finished. */
  async close(): Promise<void> {
    this.controller.abort(new IsardError("cancelled"));
    await Promise.all(this.running);
    await this.unlock();
  }

  private readonly update = (change: (exam: Exam) => Exam): Promise<Exam> =>
    this.deps.store.update(this.examId, (exam) => {
      if (exam.timekeeperId !== this.id) throw new IsardError("exam-taken-over");
      return change(exam);
    });

  private begin(runs: JobRuns, job: ExamJob): void {
    const { clock } = this.deps;
    for (const { id } of job.students) runs.busy.add(id);
    const done = runs
      .run(this.deps, job, { signal: this.controller.signal, prompter: this.prompter })
      .then(
        () => {
          runs.failure = undefined;
          runs.notBefore = runs.pauseMs ? clock.now() + runs.pauseMs : 0;
        },
        (error: unknown) => {
          runs.failure = toIsardError(error);
          runs.notBefore = clock.now() + RETRY_MS;
        },
      )
      .finally(() => {
        for (const { id } of job.students) runs.busy.delete(id);
        this.running.delete(done);
      });
    this.running.add(done);
  }
}
