import { keepPreviousData, type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useState } from "react";
import type { Named, Outputs } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { useOpenDialog, useShowErrorAbout } from "../components";
import { useDesktop } from "../desktops/use-desktops";
import { useLabels } from "../i18n";
import { NameDialog, type SaveName } from "./name-dialog";
import { GUEST_HOME, joinPath } from "./paths";

export type GuestListing = Outputs["ssh"]["files"]["list"];
export type GuestEntry = GuestListing["entries"][number];

export interface GuestFolder {
  /** The folder's path. It is absolute once the folder has been listed. */
  path: string;
  listing: UseQueryResult<GuestListing, unknown>;
  go(path: string): void;
  makeFolder(): void;
  rename(entry: GuestEntry): void;
  remove(entry: GuestEntry): void;
  download(entry: GuestEntry): void;
  reload(): Promise<void>;
}

/** Returns the folder that the file pane shows, with its actions. */
export function useGuestFolder(desktop: Named): GuestFolder {
  const t = useLabels("files");
  const trpc = useTRPC();
  const { files } = useTRPCClient().ssh;
  const queries = useQueryClient();
  const openDialog = useOpenDialog();
  const showErrorAbout = useShowErrorAbout();
  const [requestedPath, go] = useState(GUEST_HOME);
  const desktopId = desktop.id;
  const options = { staleTime: 0, gcTime: 0, retry: false, placeholderData: keepPreviousData };
  const listing = useQuery(trpc.ssh.files.list.queryOptions({ desktopId, path: requestedPath }, options));

  const path = listing.data?.path ?? requestedPath;
  const taken = listing.data?.entries.map(({ name }) => name) ?? [];
  const target = (name: string): { desktopId: string; path: string } => ({ desktopId, path: joinPath(path, name) });
  const reload = (): Promise<void> => queries.invalidateQueries(trpc.ssh.files.list.queryFilter({ desktopId }));
  const state = useDesktop(desktopId)?.state;
  const listAgain = useEffectEvent(() => listing.isFetched && void reload());
  // List the folder again when the desktop stops or is back, since its connection ends with it.
  useEffect(() => {
    if (state === "Started" || state === "Stopped") listAgain();
  }, [state]);
  const askName = (title: string, submitLabel: string, initial: string, save: SaveName): void =>
    openDialog((close) => (
      <NameDialog
        {...{ title, submitLabel, initial, taken }}
        save={(name, call) => save(name, call).finally(reload)}
        onClose={close}
      />
    ));

  return {
    path,
    listing,
    go,
    makeFolder: () =>
      askName(t("newFolder"), t("create"), "", (name, call) => files.makeFolder.mutate(target(name), call)),
    rename: ({ name }) =>
      askName(t("rename"), t("rename"), name, (to, call) =>
        files.rename.mutate({ ...target(name), to: joinPath(path, to) }, call),
      ),
    reload,
    remove: ({ name }) => void files.remove.mutate(target(name)).catch(showErrorAbout(name)).finally(reload),
    download: ({ name }) => void files.download.mutate(target(name)).catch(showErrorAbout(name)),
  };
}
