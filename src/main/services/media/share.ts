import { msg } from "../../../common/messages/message";
import type { Audience, Media } from "../../../common/model";
import type { MediaApi, UserApi } from "../../isardvdi/api";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import {
  type AudienceChange,
  type FullAudience,
  isSharedBroadly,
  readFullAudience,
  type SharedItem,
  setAudience,
} from "../people/sharing";

export interface ShareMediaOptions extends ConfirmOptions {
  /** Left out, nothing changes. */
  audience?: Audience | AudienceChange;
}

/** Sets who may use media, and returns who may. It asks first if that can take the media out of others' desktops. */
export function shareMedia(
  api: MediaApi & UserApi,
  { id, name }: Media,
  options: ShareMediaOptions,
  ctx: OperationContext,
): Promise<FullAudience> {
  const { signal } = ctx;
  const item: SharedItem = {
    read: () => api.mediaAudience(id, signal),
    write: (audience, exclusive) => api.shareMedia(id, audience, exclusive, signal),
    async confirm(audience, exclusive) {
      if (audience.groups === "everybody") return;
      const [user, desktops, before] = await Promise.all([
        api.user(signal),
        api.mediaDesktops(id, signal),
        item.read(),
      ]);
      const count = desktops.filter(({ ownerId }) => ownerId !== user.id).length;
      if (count === 0) return;
      const losesAccess = (exclusive && isSharedBroadly(before)) || !includesAll(audience, before);
      const prompt = {
        question: msg("media-unshare-question", { name }),
        details: [msg("media-unshare-detaches", { count })],
      };
      await confirmDestructive(prompt, { confirmed: options.confirmed || !losesAccess }, ctx);
    },
  };
  return options.audience ? setAudience({ api }, item, options.audience, ctx) : readFullAudience({ api }, item, ctx);
}

function includesAll(after: Audience, before: Audience): boolean {
  return (["groups", "users"] as const).every((kind) => {
    const [now, earlier] = [after[kind], before[kind]];
    return now === "everybody" || (earlier !== "everybody" && earlier.every((id) => now.includes(id)));
  });
}
