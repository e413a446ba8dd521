import { formatBytes } from "../../src/common/formats";
import type { Media, Template } from "../../src/common/model";
import type { MatchStrictness } from "../../src/main/services/names/resolve";
import type { CommandContext } from "../context";
import { chooseOne } from "./choose";

/** Also tells a student that templates are for teachers. */
export function chooseOwnTemplate(
  context: CommandContext,
  name: string | undefined,
  accept: MatchStrictness,
): Promise<Template> {
  const list = async (): Promise<Template[]> => context.account.templates.listOwn(context.ctx);
  return chooseOne(context, name, { noun: "template of yours", list, accept });
}

/** A template under `--json`. Scripts rely on these fields. */
export function templateJson(template: Template): Record<string, unknown> {
  const { id, name, description, state, enabled, category, ownerName, owned } = template;
  return { id, name, description, state, enabled, category, ownerName, owned };
}

/** Media under `--json`. Scripts rely on these fields. */
export function mediaJson(media: Media): Record<string, unknown> {
  const { id, name, description, kind, state, percent, sizeBytes, url, owned } = media;
  return { id, name, description, kind, state, percent, sizeBytes, url, owned };
}

export function sizeText({ sizeBytes }: Pick<Media, "sizeBytes">): string | null {
  return sizeBytes === null ? null : formatBytes(sizeBytes);
}
