import * as z from "zod/mini";
import type { ErrorData } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import {
  type ClassCopyResult,
  type ClassCopyStatus,
  type ExecResult,
  incompleteCopyError,
  type OperationContext,
  resultNotes,
} from "../../services";
import type { TaskOptions } from "../tasks";
import type { RouterContext } from "./context";
import { id } from "./schemas";
import { guestsProcedure, guestText } from "./ssh";
import { toSubscription } from "./subscription";
import { router } from "./trpc";

/** One desktop's result of a hand-out, a collection or a command. */
export interface StudentResult extends Named {
  username: string | null;
  error: ErrorData | null;
  /** Whether "Try again" includes it. For a command, that is only where it never ran. */
  canRetry: boolean;
  copy?: { status: ClassCopyStatus; files: number; notes: Message[] };
  command?: Pick<ExecResult, "stdout" | "stderr" | "truncated"> & { exitCode: number | null };
}

export type ClassActionEvent =
  | { type: "started"; taskId: number }
  | { type: "result"; result: StudentResult }
  | { type: "collected"; folder: string };

type Emit = (event: ClassActionEvent) => void;

/** How much of each student's output is kept. It is little, since the page shows a whole class's at once. */
const MAX_OUTPUT_BYTES = 50_000;

/** Takes a class and some of its desktops, and adds them as `ctx.selection`, in the form that actions take. */
const studentsProcedure = guestsProcedure
  .input(
    z.object({ id, name: z.string(), desktopIds: z.optional(z.array(id).check(z.minLength(1))), start: z.boolean() }),
  )
  .use(({ input, next }) => {
    const guests = { class: { id: input.id }, students: input.desktopIds };
    return next({ ctx: { selection: { guests, start: input.start } } });
  });

/** Each procedure runs a task, and sends the page each student's result as it comes. */
export const classGuestsRouter = router({
  handOut: studentsProcedure
    .input(z.object({ source: guestText, folder: guestText, replace: z.boolean() }))
    .subscription(({ ctx, input, signal }) => {
      ctx.pickedPaths.require(input.source);
      const request = { ...ctx.selection, sources: [input.source], destination: input.folder, replace: input.replace };
      return taskEvents(ctx, copyTask("hand-out", input), signal, async (emit, task) =>
        incompleteCopyError(await ctx.guests.handOut({ ...request, onResult: copyResultsTo(emit) }, task)),
      );
    }),

  /**
   * Without `folder`, the collection goes into a folder with the class's name, in Downloads. `retryIn` is the folder
   * of an incomplete collection, which is then completed.
   */
  collect: studentsProcedure
    .input(
      z.object({
        source: guestText,
        folder: z.optional(guestText),
        retryIn: z.optional(z.string()),
        maxMegabytes: z.number().check(z.positive()),
      }),
    )
    .subscription(({ ctx, input, signal }) => {
      ctx.pickedPaths.require(input.folder);
      const output = input.folder ?? `~/Downloads/${input.name.replace(/[\p{Cc}\\/:*?"<>|.]/gu, "_")}`;
      const request = { ...ctx.selection, sources: [input.source], output, maxMegabytes: input.maxMegabytes };
      return taskEvents(ctx, copyTask("collect", input), signal, async (emit, task) => {
        const { guests, incompleteCollections } = ctx;
        const onResult = copyResultsTo(emit);
        const earlier = incompleteCollections.get(input.retryIn ?? "");
        const collection = await (earlier
          ? guests.retryCollection({ ...request, onResult, collection: earlier }, task)
          : guests.collect({ ...request, onResult }, task));
        const error = incompleteCopyError(collection.results);
        if (error) incompleteCollections.set(collection.folder, collection);
        else incompleteCollections.delete(collection.folder);
        emit({ type: "collected", folder: collection.folder });
        return error;
      });
    }),

  /** A command's output shows only in the dialog, so closing that ends the command. */
  run: studentsProcedure
    .input(z.object({ line: guestText, sudo: z.optional(z.boolean()) }))
    .subscription(({ ctx, input, signal }) => {
      const options = { title: msg("class-task-run", { name: input.name }), quiet: true, endsWithCall: true };
      const request = { ...ctx.selection, command: input.line, sudo: input.sudo, maxOutputBytes: MAX_OUTPUT_BYTES };
      return taskEvents(ctx, options, signal, async (emit, task) => {
        const onResult = (result: ExecResult): void => emit({ type: "result", result: commandResult(result) });
        await ctx.guests.exec({ ...request, onResult }, task);
        return undefined;
      });
    }),
});

/**
 * Runs `job` as a task, and gives its events as a subscription. An error that `job` throws fails both. One that it
 * returns fails only the task, since the page already has it in the students' results.
 */
function taskEvents(
  { tasks }: Pick<RouterContext, "tasks">,
  { endsWithCall, ...options }: TaskOptions & { endsWithCall?: boolean },
  signal: AbortSignal | undefined,
  job: (emit: Emit, task: OperationContext) => Promise<Error | undefined>,
): AsyncGenerator<ClassActionEvent, void, undefined> {
  return toSubscription<ClassActionEvent>(signal, ({ emit, end, fail }) => {
    const taskId = tasks.start(options, async (task) => {
      const running = job(emit, task);
      running.then(end, fail);
      const error = await running;
      if (error) throw error;
    });
    emit({ type: "started", taskId });
    return () => void (endsWithCall && tasks.cancel(taskId));
  });
}

function copyTask(kind: "hand-out" | "collect", { id, name }: Named): TaskOptions {
  return { title: msg(`class-task-${kind}`, { name }), done: msg(`class-${kind}-done`, { name }), subject: id };
}

function copyResultsTo(emit: Emit): (result: ClassCopyResult) => void {
  return (result) => {
    const { guest, status, report, error } = result;
    const { id, name, username } = guest;
    const copy = { status, files: report.files + report.unchanged, notes: resultNotes(result) };
    const canRetry = status === "partial" || status === "unreachable";
    emit({ type: "result", result: { id, name, username, error: error?.describe("app") ?? null, canRetry, copy } });
  };
}

function commandResult(result: ExecResult): StudentResult {
  const { item, stdout, stderr, truncated, started } = result;
  return {
    id: item.id,
    name: item.name,
    username: item.username,
    error: result.ok ? null : result.error.describe("app"),
    canRetry: !started,
    command: { stdout, stderr, truncated, exitCode: result.ok ? result.value : null },
  };
}
