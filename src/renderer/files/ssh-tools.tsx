import { Cable, Ellipsis, FolderOpen } from "lucide-react";
import { type DOMAttributes, lazy, type ReactNode, Suspense, useState } from "react";
import type { Named } from "../../main/backend/contract";
import { Button, IconButton, Menu } from "../components";
import { useLabels } from "../i18n";
import { useOpenPorts } from "../ssh/use-open-ports";
import { useCopySshCommandItem, usePortsItem, useVsCodeItem } from "../ssh/use-ssh-items";
import { fromDrop } from "./dropped";
import { GUEST_HOME } from "./paths";
import { useUploads } from "./use-uploads";

const FilePane = lazy(() => import("./file-pane"));

interface SshTools {
  buttons: ReactNode;
  pane: ReactNode;
  /** Handlers for the terminal. A file dropped on it is uploaded to the home folder. */
  dropHandlers: Pick<DOMAttributes<HTMLElement>, "onDragOver" | "onDrop">;
}

/** Returns a terminal tab's toolbar buttons for files and ports, and its file pane, which `opensFiles` shows once connected. */
export function useSshTools(desktop: Named, isConnected: boolean, opensFiles: boolean): SshTools {
  const t = useLabels("files");
  const tPorts = useLabels("ssh");
  const [chosen, setShowsFiles] = useState<boolean>();
  if (chosen === undefined && opensFiles && isConnected) setShowsFiles(true);
  const showsFiles = chosen === true;
  // The uploads live outside the pane, so that closing it does not cancel them.
  const uploads = useUploads(desktop.id);
  const forwarded = useOpenPorts(desktop.id).length;
  const ports = usePortsItem()(desktop);
  const more = [useVsCodeItem()(desktop), useCopySshCommandItem()(desktop)];

  const buttons = (
    <>
      <Button
        size="small"
        variant={showsFiles ? "soft" : "ghost"}
        icon={FolderOpen}
        aria-pressed={showsFiles}
        disabled={!isConnected && !showsFiles}
        onClick={() => setShowsFiles(!showsFiles)}
      >
        {t("files")}
      </Button>
      <Button size="small" variant="ghost" icon={Cable} onClick={ports.run}>
        {forwarded > 0 ? tPorts("portsCounted", { forwarded }) : tPorts("ports")}
      </Button>
      <Menu trigger={<IconButton icon={Ellipsis} label={tPorts("otherWays")} />} groups={[more]} />
    </>
  );
  const pane = showsFiles && (
    <Suspense>
      <FilePane desktop={desktop} uploads={uploads} />
    </Suspense>
  );
  const dropHandlers: SshTools["dropHandlers"] = {
    onDragOver(event) {
      if (isConnected && event.dataTransfer.types.includes("Files")) event.preventDefault();
    },
    onDrop(event) {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      setShowsFiles(true);
      uploads.send(GUEST_HOME, fromDrop(event.dataTransfer));
    },
  };
  return { buttons, pane, dropHandlers };
}
