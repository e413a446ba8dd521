import { useMutation } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useState } from "react";
import { applyListUpdate, type LiveList } from "../../common/live-list";
import type { Media } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";
import { useLabels } from "../i18n";

interface MediaList {
  items: Media[] | undefined;
  error: unknown;
  refresh: () => void;
  isRefreshing: boolean;
}

/** Returns the media list, which is kept up to date while the page is open. */
export function useMedia(): MediaList {
  const { media } = useTRPC();
  const [list, setList] = useState<LiveList<Media>>({});
  const feed = useSubscription(
    media.watch.subscriptionOptions(undefined, {
      onData: (update) => setList((known) => applyListUpdate(known, update)),
    }),
  );
  const refresh = useMutation(media.refresh.mutationOptions({ onError: useShowError(useLabels("media")("title")) }));
  return {
    items: list.items,
    error: feed.error ?? list.error,
    refresh: () => (feed.error ? feed.reset() : refresh.mutate()),
    isRefreshing: refresh.isPending,
  };
}
