import { type CategoryItem, totalBytes } from "../../../../common/category";
import { formatBytes } from "../../../../common/formats";
import { type Message, msg } from "../../../../common/messages/message";
import type { BatchResult } from "../../../../common/outcomes";
import { acceptBeforePrompt, type Selected, type Selection, Selector } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { runInBackground, type StallOptions } from "../background-work";
import type { AdminDeps } from "../deps";
import { distinctNames } from "../distinct-names";
import { type CategoryQuery, findItems } from "./list";

/** The desktops to act on: a selection among those that match the query. */
export interface CategoryDesktopsInput extends CategoryQuery, ConfirmOptions, StallOptions {
  selection: Selection;
}

/** Asks desktops of the category to shut down, or cuts their power. Those that are not running are left out. */
export async function stopCategoryDesktops(
  deps: AdminDeps,
  input: CategoryDesktopsInput & { force?: boolean },
  ctx: OperationContext,
): Promise<BatchResult<CategoryItem, void>> {
  const { adminApi, host } = deps;
  const { force, stallSeconds } = input;
  const { items, misses } = await selectDesktops(deps, input, ctx);
  // A second request to shut down cuts the power, so only a forced stop takes those that are shutting down.
  const needsStop = ({ state }: { state: string | null }): boolean =>
    state === "Started" || (force === true && state === "Shutting-down");
  const running = items.filter(needsStop);
  if (running.length > 0) {
    const temporary = running.filter((desktop) => desktop.temporary);
    const details = [
      ...describeDesktops(running),
      msg(force ? "force-stop-loses-work" : "category-stop-interrupts"),
      ...(temporary.length > 0
        ? [msg("stop-temporary-deletes", { names: distinctNames(temporary), server: host })]
        : []),
    ];
    const question = msg("category-stop-question", { count: running.length, server: host });
    await confirmDestructive({ question, details }, input, ctx);
  }
  // The question may have been open for long, and meanwhile an owner may have begun a shutdown.
  const unchangedIds = async (): Promise<string[]> =>
    (await adminApi.categoryDomains(ctx.signal)).filter(needsStop).map(({ id }) => id);
  const send = async (ids: string[]): Promise<void> => {
    const current = new Set(await unchangedIds());
    const stillRunning = ids.filter((id) => current.has(id));
    await adminApi.actOnDesktops(force ? "forceStop" : "stop", stillRunning, ctx.signal);
  };
  return { outcomes: await runInBackground(running, { send, unchangedIds, stallSeconds }, ctx), misses, single: false };
}

/** Deletes desktops of the category. They go to the manager's trash, class desktops too, unless the server has none. */
export async function deleteCategoryDesktops(
  deps: AdminDeps,
  input: CategoryDesktopsInput,
  ctx: OperationContext,
): Promise<BatchResult<CategoryItem, void> & { permanent: boolean }> {
  const { api, adminApi, host } = deps;
  const { items, misses } = await selectDesktops(deps, input, ctx);
  const permanent = !(await api.hasTrash(ctx.signal));
  if (items.length > 0) {
    const running = items.filter(({ state }) => state === "Started" || state === "Shutting-down");
    const details = [
      ...describeDesktops(items),
      ...(running.length > 0 ? [msg("delete-cuts-power", { names: distinctNames(running) })] : []),
      msg(permanent ? "delete-no-trash" : "category-delete-to-trash"),
    ];
    const size = formatBytes(totalBytes(items));
    const question = msg("category-delete-question", { count: items.length, size, server: host });
    await confirmDestructive({ question, details }, input, ctx);
  }
  const work = {
    send: (ids: string[]) => adminApi.actOnDesktops("delete", ids, ctx.signal),
    unchangedIds: async () => (await adminApi.categoryDomains(ctx.signal)).map(({ id }) => id),
    stallSeconds: input.stallSeconds,
  };
  return { outcomes: await runInBackground(items, work, ctx), misses, single: false, permanent };
}

async function selectDesktops(
  deps: AdminDeps,
  input: CategoryDesktopsInput,
  ctx: OperationContext,
): Promise<Selected<CategoryItem>> {
  const accept = acceptBeforePrompt(input, ctx);
  const desktops = await findItems(deps, "desktop", input, accept, ctx);
  const selector = new Selector<CategoryItem>({
    noun: "desktop of the category",
    list: async () => desktops,
    hint: ({ owner }) => owner.name,
  });
  return selector.many(input.selection, { accept }, ctx);
}

function describeDesktops(desktops: CategoryItem[]): Message[] {
  const owners = [...new Map(desktops.map(({ owner }) => [owner.id, { name: owner.username }])).values()];
  return [
    msg("category-desktops-named", { names: distinctNames(desktops) }),
    msg("category-desktops-owners", { count: owners.length, names: distinctNames(owners) }),
  ];
}
