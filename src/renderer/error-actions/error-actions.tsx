import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useCallback } from "react";
import type { ErrorCode, Failure } from "../../common/errors";
import { useTRPCClient } from "../api/trpc";
import { useShowErrorAbout } from "../components";
import { ErrorActionContext, type ErrorActionPicker } from "../components/error-toast";
import { cachedDesktops } from "../desktops/use-desktops";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { WIZARD_ROUTE } from "../template-wizard/route";

/** Gives error toasts their button, which does what the error's next step advises. */
export function ErrorActions({ children }: { children: ReactNode }): ReactNode {
  const t = useLabels("tasks");
  const tDesktop = useLabels("desktopActions");
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const showErrorAbout = useShowErrorAbout();
  const actionFor = useCallback<ErrorActionPicker>(
    (failures) => {
      const withCode = (...codes: ErrorCode[]): Failure[] => failures.filter(({ error }) => codes.includes(error.code));

      const build = failures.find(({ id }) => id?.startsWith("build:"))?.id?.slice("build:".length);
      if (build) return { label: t("show"), run: () => navigate(WIZARD_ROUTE, build) };

      const failed = withCode("desktop-failed", "desktop-failed-because");
      const own = cachedDesktops(queryClient).filter((desktop) =>
        failed.some(({ id, error }) => (id ? id === desktop.id : error.params.name === desktop.name)),
      );
      const checkAgain = (): void => {
        for (const { id, name } of own) client.desktops.retry.mutate({ id }).catch(showErrorAbout(name));
      };
      if (own.length > 0) return { label: tDesktop("retry"), run: checkAgain };

      const students = withCode("class-start-failed", "class-start-failed-because").flatMap(
        ({ id, name, deploymentId }) =>
          id && deploymentId ? [{ name, input: { id: deploymentId, desktopIds: [id] } }] : [],
      );
      const startAgain = (): void => {
        for (const { name, input } of students) client.classes.start.mutate(input).catch(showErrorAbout(name));
      };
      if (students.length > 0) return { label: t("startAgain"), run: startAgain };

      if (withCode("desktop-gone", "desktop-unlisted").length > 0)
        return { label: t("openTrash"), run: () => navigate("trash") };
      if (withCode("ssh-host-key-changed").length > 0)
        return { label: t("openSettings"), run: () => navigate("settings") };
    },
    [t, tDesktop, client, queryClient, showErrorAbout],
  );
  return <ErrorActionContext value={actionFor}>{children}</ErrorActionContext>;
}
