import type { Desktop } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { useShowErrorAbout, useToast } from "../components";
import { useFormats, useLabels } from "../i18n";
import { useBatchToasts } from "./use-batch-toasts";
import { useStart } from "./use-start";

type BatchAction = (desktops: Desktop[]) => Promise<unknown>;

/** Returns the actions that apply to one or many desktops. The services ask for any confirmation. */
export function useBatchActions(): Record<"start" | "stop" | "restart" | "forceStop" | "delete", BatchAction> {
  const { desktops: api } = useTRPCClient();

  const showFailures = useBatchToasts();

  const send =
    (call: "stop" | "restart" | "forceStop" | "delete"): BatchAction =>
    (desktops) =>
      showFailures(desktops, api[call].mutate({ ids: desktops.map(({ id }) => id) }));

  return {
    start: useStart(),
    stop: send("stop"),
    restart: send("restart"),
    forceStop: send("forceStop"),
    delete: send("delete"),
  };
}

export function useExtend(): (desktop: Desktop) => Promise<unknown> {
  const t = useLabels("desktopActions");
  const client = useTRPCClient();
  const formats = useFormats();
  const toast = useToast();
  const showErrorAbout = useShowErrorAbout();
  return ({ id, name }) =>
    client.desktops.extend
      .mutate({ id })
      .then(
        ({ shutdownAt }) =>
          shutdownAt && toast({ tone: "success", title: t("extended", { name, time: formats.when(shutdownAt) }) }),
        showErrorAbout(name),
      );
}
