import { IsardError } from "../../../common/errors";
import type { Audience, BroadAudience } from "../../../common/model";
import type { UserApi } from "../../isardvdi/api";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { type NamedAudience, nameAudience, resolvePeople } from "./people";

/** A change to an audience, with the groups and users as the user typed them. `only` replaces the audience. */
export interface AudienceChange {
  action: "add" | "remove" | "only";
  groups: readonly string[];
  users: readonly string[];
}

/** Everybody that a template or media is shared with, by name. */
export type FullAudience = NamedAudience & BroadAudience;

/** The calls that read and write the audience of one template or media. */
export interface SharedItem {
  read(): Promise<Audience & BroadAudience>;
  /** With `exclusive`, it also stops the sharing by category and role. */
  write(audience: Audience, exclusive: boolean): Promise<void>;
  /** Runs before the write, and throws to prevent it. */
  confirm?(audience: Audience, exclusive: boolean): Promise<void>;
}

export async function readFullAudience(
  deps: { api: UserApi },
  item: SharedItem,
  ctx: OperationContext,
): Promise<FullAudience> {
  const stored = await item.read();
  return { ...stored, ...(await nameAudience(deps, stored, ctx)) };
}

/**
 * Sets who may use an item, from a whole audience of ids or from a change by names. An audience that replaces the
 * old one also ends the sharing by category and role, unless it is everybody.
 */
export async function setAudience(
  deps: { api: UserApi },
  item: SharedItem,
  asked: Audience | AudienceChange,
  ctx: OperationContext,
): Promise<FullAudience> {
  const audience = "action" in asked ? await applyChange(deps, item, asked, ctx) : asked;
  const exclusive = "action" in asked ? asked.action === "only" : audience.groups !== "everybody";
  await item.confirm?.(audience, exclusive);
  await changeOnce(
    () => item.write(audience, exclusive),
    async () => {
      const stored = await item.read();
      if (exclusive && isSharedBroadly(stored)) return false;
      return `${stored.groups}` === `${audience.groups}` && `${stored.users}` === `${audience.users}`;
    },
    ctx.signal,
  );
  return readFullAudience(deps, item, ctx);
}

export function isSharedBroadly({ categories, roles }: BroadAudience): boolean {
  return [categories, roles].some((some) => some === "everybody" || some.length > 0);
}

async function applyChange(
  deps: { api: UserApi },
  item: SharedItem,
  change: AudienceChange,
  ctx: OperationContext,
): Promise<Audience> {
  const groups = await resolvePeople(deps, "groups", change.groups, ctx);
  const users = await resolvePeople(deps, "users", change.users, ctx);
  if (change.action === "only") return { groups, users };
  const current = await item.read();
  if (current.groups === "everybody" || current.users === "everybody") throw new IsardError("share-with-everybody");
  const apply = (ids: string[], named: string[]): string[] =>
    change.action === "add" ? [...new Set([...ids, ...named])] : ids.filter((id) => !named.includes(id));
  return { groups: apply(current.groups, groups), users: apply(current.users, users) };
}
