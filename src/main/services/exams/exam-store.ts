import { createHash } from "node:crypto";
import type { CheckReport } from "../../../common/checks";
import { IsardError, isIsardError } from "../../../common/errors";
import { EXAM_STATES } from "../../../common/exams";
import { acquireLock } from "../../system/lock";
import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { withDeadline } from "../../system/time";
import type { ClassCopyResult } from "../guests/class-copy";
import { type Exam, isOver, MINUTE_MS, restoreError, storeError } from "./exam";

/** How long an exam that is over stays stored. */
const KEPT_MS = 7 * 24 * 60 * MINUTE_MS;
/** How long to wait for a lock that was free a moment ago. */
const LOCK_SECONDS = 2;

// The file lies outside the profile's folder, so that a sign-out in the middle of an exam does not delete it.
const EXAMS_FILE: FileFormat<{ exams: Exam[] }> = {
  name: "exams.json",
  format: 1,
  empty: () => ({ exams: [] }),
  parse(stored) {
    const { exams } = stored as { exams: Exam[] };
    if (!exams.every(isValid)) throw new TypeError("invalid exam");
    return { exams };
  },
};

/** What has been collected and marked. It has a file of its own, since it lists every collected file. */
interface ExamResults {
  results: ClassCopyResult[];
  marks: CheckReport | null;
}

/** The results as they are stored, with each error as its code and parameters. */
interface StoredResults {
  results: unknown[];
  marks: CheckReport | null;
}

/** The exams that are stored on this computer. */
export class ExamStore {
  private readonly file: StoredFile<{ exams: Exam[] }>;

  constructor(private readonly storage: Storage) {
    this.file = storage.file(EXAMS_FILE);
  }

  idOf(owner: string, classId: string): string {
    return createHash("sha256").update(`${owner} ${classId}`).digest("hex").slice(0, 16);
  }

  /** One teacher's exams, oldest first. */
  async list(owner: string): Promise<Exam[]> {
    return (await this.file.read()).exams.filter((exam) => exam.owner === owner);
  }

  async get(id: string): Promise<Exam> {
    return requireExam((await this.file.read()).exams, id);
  }

  /** Stores a new exam in place of the class's last one, and deletes those that have long been over. */
  async add(exam: Exam): Promise<void> {
    await this.removeWhere((old) => old.id === exam.id || (isOver(old) && old.endsAt < exam.startedAt - KEPT_MS));
    await this.resultsFile(exam.id).remove();
    await this.file.update(({ exams }) => ({ exams: [...exams, exam] }));
  }

  /** Changes an exam under the file's lock. Return the exam itself to write nothing. */
  async update(id: string, change: (exam: Exam) => Exam): Promise<Exam> {
    const { exams } = await this.file.update((stored) => {
      const current = requireExam(stored.exams, id);
      const next = change(current);
      return next === current ? stored : { exams: stored.exams.map((exam) => (exam === current ? next : exam)) };
    });
    return requireExam(exams, id);
  }

  remove(id: string): Promise<void> {
    return this.removeWhere((exam) => exam.id === id);
  }

  async results(id: string): Promise<ExamResults> {
    return restoreResults(await this.resultsFile(id).read());
  }

  /** Changes the results under their file's lock, so that what `change` also writes is written in the same order. */
  async updateResults(id: string, change: (results: ExamResults) => Promise<ExamResults>): Promise<void> {
    await this.resultsFile(id).update(async (stored) => storeResults(await change(restoreResults(stored))));
  }

  /** Whether a living process holds the exam's lock. */
  isLocked(id: string): Promise<boolean> {
    return this.storage.isLocked(`exam-${id}`);
  }

  /** Takes the exam's lock, and returns the function that releases it, or undefined if another holds it. */
  async tryLock(id: string): Promise<(() => Promise<void>) | undefined> {
    if (await this.isLocked(id)) return undefined;
    await this.storage.checkWritable();
    const path = this.storage.path(`exam-${id}.lock`);
    const error = (): Error => new IsardError("stored-file-locked", { path });
    return withDeadline({ seconds: LOCK_SECONDS, error }, (signal) => acquireLock(path, signal)).catch(
      (thrown: unknown) => (isIsardError(thrown, "stored-file-locked") ? undefined : Promise.reject(thrown)),
    );
  }

  private async removeWhere(isUnwanted: (exam: Exam) => boolean): Promise<void> {
    await this.file.update(async ({ exams }) => {
      for (const { id } of exams.filter(isUnwanted)) await this.resultsFile(id).remove();
      return { exams: exams.filter((exam) => !isUnwanted(exam)) };
    });
  }

  private resultsFile(id: string): StoredFile<StoredResults> {
    return this.storage.file<StoredResults>({
      name: `exam-results/${id}.json`,
      format: 1,
      empty: () => ({ results: [], marks: null }),
      parse(stored) {
        const { results, marks } = stored as StoredResults;
        if (!Array.isArray(results)) throw new TypeError("no results");
        return { results, marks };
      },
    });
  }
}

function requireExam(exams: Exam[], id: string): Exam {
  const exam = exams.find((stored) => stored.id === id);
  if (!exam) throw new IsardError("exam-cancelled");
  return exam;
}

function isValid(exam: Exam): boolean {
  return (
    /^[\da-f]+$/.test(exam.id) &&
    [exam.owner, exam.classId, exam.className, exam.guestFolder, exam.folder].every(
      (text) => typeof text === "string",
    ) &&
    [exam, ...exam.students].every(({ endsAt }) => Number.isFinite(endsAt)) &&
    exam.students.every(({ state, desktops }) => EXAM_STATES.includes(state) && Array.isArray(desktops))
  );
}

function storeResults({ results, marks }: ExamResults): StoredResults {
  const text = JSON.stringify(results, (_key, value: unknown) => (isIsardError(value) ? storeError(value) : value));
  return { results: JSON.parse(text), marks };
}

function restoreResults({ results, marks }: StoredResults): ExamResults {
  const text = JSON.stringify(results);
  return { results: JSON.parse(text, (key, value) => (key === "error" ? restoreError(value) : value)), marks };
}
