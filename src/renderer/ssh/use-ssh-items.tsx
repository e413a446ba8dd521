import { Cable, ClipboardCopy, Code } from "lucide-react";
import type { Named } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { type MenuItem, useCopy, useOpenDialog, useShowErrorAbout, useToast } from "../components";
import { useWithBooking } from "../desktops/use-start";
import { useLabels } from "../i18n";
import { PortsDialog } from "./ports-dialog";

/** The menu item that opens a folder of the guest in VS Code. The default is the home folder. */
export function useVsCodeItem(): (desktop: Named, path?: string) => MenuItem {
  const t = useLabels("ssh");
  const { ssh } = useTRPCClient();
  const withBooking = useWithBooking();
  const showErrorAbout = useShowErrorAbout();
  // The item is disabled in the demo, which never writes the SSH configuration that VS Code reads.
  const { isDemo } = useAppInfo();
  return (desktop, path = "~") => ({
    id: "editor",
    label: t("openEditor"),
    hint: isDemo ? t("notInDemo") : undefined,
    disabled: isDemo,
    icon: Code,
    run: () =>
      void withBooking(desktop, () =>
        ssh.openEditor.mutate({ desktopId: desktop.id, desktopName: desktop.name, path }),
      ).catch(showErrorAbout(desktop.name)),
  });
}

export function useCopySshCommandItem(): (desktop: Named) => MenuItem {
  const t = useLabels("ssh");
  const { ssh } = useTRPCClient();
  const copy = useCopy();
  const toast = useToast();
  const showErrorAbout = useShowErrorAbout();
  const copyCommand = async (desktopId: string): Promise<void> => {
    await copy(await ssh.command.mutate({ desktopId }));
    toast({ tone: "success", title: t("commandCopied") });
  };
  return ({ id, name }) => ({
    id: "ssh-command",
    label: t("copyCommand"),
    icon: ClipboardCopy,
    run: () => void copyCommand(id).catch(showErrorAbout(name)),
  });
}

export function usePortsItem(): (desktop: Named) => MenuItem {
  const t = useLabels("ssh");
  const openDialog = useOpenDialog();
  return (desktop) => ({
    id: "ports",
    label: `${t("portsAndSharing")}…`,
    icon: Cable,
    run: () => openDialog((close) => <PortsDialog desktop={desktop} onClose={close} />),
  });
}
