import { skipToken, useQuery } from "@tanstack/react-query";
import type { Picture } from "../../common/model";
import { useTRPC } from "../api/trpc";

/** A picture as a `data:` URL, or undefined while there is none. The main process downloads it, once for each id. */
export function usePicture(picture: Picture | null | undefined): string | undefined {
  const input = picture ? { id: picture.id, type: picture.type } : skipToken;
  return (
    useQuery(useTRPC().pictures.download.queryOptions(input, { staleTime: Number.POSITIVE_INFINITY })).data ?? undefined
  );
}
