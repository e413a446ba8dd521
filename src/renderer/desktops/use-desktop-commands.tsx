import { useQueryClient } from "@tanstack/react-query";
import { useTRPCClient } from "../api/trpc";
import { useOpenDialog, useShowError } from "../components";
import { useLabels } from "../i18n";
import { useAppCommand, useDesktopActions } from "../layout";
import { CreateDesktopDialog } from "./create-dialog";
import { useDesktops } from "./use-desktops";

/** Runs the desktop commands of the menu bar and the tray, whichever page is open. */
export function useDesktopCommands(): void {
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const openDialog = useOpenDialog();
  const showError = useShowError(useLabels("desktops")("title"));
  const actionsOf = useDesktopActions();
  const { items } = useDesktops();
  useAppCommand((command) => {
    // Skip the command if a dialog is open, since a dialog does not disable the menu bar.
    if (command.type === "new-desktop" && !document.querySelector("[role=dialog]")) {
      openDialog((close) => <CreateDesktopDialog onClose={close} />);
    }
    if (command.type === "refresh") {
      void queryClient.invalidateQueries();
      client.desktops.refresh.mutate().catch(showError);
    }
    if (command.type !== "desktop") return;
    const desktop = items?.find(({ id }) => id === command.id);
    const action = desktop && actionsOf(desktop).find(({ id }) => id === command.action);
    if (!action?.disabled) action?.run();
  });
}
