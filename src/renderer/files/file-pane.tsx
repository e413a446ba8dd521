import { ArrowUp, Ellipsis, Eye, FolderOpen, FolderPlus, FolderUp, House, RefreshCw, Upload, X } from "lucide-react";
import { type ChangeEvent, type DragEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Named } from "../../main/backend/contract";
import {
  Button,
  classNames,
  EmptyState,
  ErrorState,
  IconButton,
  Input,
  LoadingState,
  Menu,
  ProgressBar,
  unquote,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { useVsCodeItem } from "../ssh/use-ssh-items";
import { fromDrop, fromFiles } from "./dropped";
import { FileList } from "./file-list";
import styles from "./files.module.css";
import { RunningSyncs, useKeepInSyncItem } from "./keep-in-sync";
import { GUEST_HOME, lastSegment, parentPath } from "./paths";
import { Transfers } from "./transfers";
import { type GuestEntry, type GuestFolder, useGuestFolder } from "./use-guest-folder";
import type { Uploads } from "./use-uploads";

export default function FilePane({ desktop, uploads }: { desktop: Named; uploads: Uploads }): ReactNode {
  const t = useLabels("files");
  const folder = useGuestFolder(desktop);
  const editorItem = useVsCodeItem();
  const syncItem = useKeepInSyncItem(desktop.id, folder.path);
  const picker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const [showsHidden, setShowsHidden] = useState(false);
  const [dropTarget, setDropTarget] = useState<string>();
  const { path, listing } = folder;
  const entries = useSortedEntries(listing.data?.entries, showsHidden);
  const isListed = listing.isSuccess;

  const targetOf = ({ target }: DragEvent): string =>
    (target as Element).closest("[data-folder]")?.getAttribute("data-folder") ?? path;
  const onDragOver = (event: DragEvent): void => {
    if (!isListed || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    event.dataTransfer.dropEffect = "copy";
    setDropTarget(targetOf(event));
  };
  const onDragLeave = ({ currentTarget, relatedTarget }: DragEvent): void => {
    if (!currentTarget.contains(relatedTarget as Node | null)) setDropTarget(undefined);
  };
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    setDropTarget(undefined);
    uploads.send(targetOf(event), fromDrop(event.dataTransfer));
  };
  const onPicked = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    uploads.send(path, fromFiles(target.files ?? []));
    target.value = "";
  };

  const hiddenLabel = t(showsHidden ? "hideHidden" : "showHidden");
  const menu = [
    [
      { id: "new", label: t("newFolder"), icon: FolderPlus, disabled: !isListed, run: folder.makeFolder },
      {
        id: "upload-folder",
        label: t("uploadFolder"),
        icon: FolderUp,
        disabled: !isListed,
        run: () => folderPicker.current?.click(),
      },
      { ...syncItem, disabled: !isListed },
      editorItem(desktop, path),
    ],
    [
      { id: "home", label: t("home"), icon: House, run: () => folder.go(GUEST_HOME) },
      { id: "hidden", label: hiddenLabel, icon: Eye, run: () => setShowsHidden(!showsHidden) },
    ],
  ];
  const content = (): ReactNode => {
    if (listing.isError) {
      const goHome = path !== GUEST_HOME && <Button onClick={() => folder.go(GUEST_HOME)}>{t("home")}</Button>;
      return <ErrorState error={listing.error} onRetry={listing.refetch} actions={goHome} />;
    }
    if (!entries) return <LoadingState />;
    if (entries.length > 0) return <FileList key={path} folder={folder} entries={entries} dropTarget={dropTarget} />;
    return (
      <EmptyState icon={FolderOpen} title={t("empty")}>
        {t("dropHint")}
      </EmptyState>
    );
  };

  return (
    <aside
      className={classNames(styles.pane, dropTarget === path && styles.target)}
      aria-label={t("filesOf", { name: desktop.name })}
      {...{ onDragOver, onDragLeave, onDrop }}
    >
      <div className={styles.toolbar}>
        <IconButton
          size="small"
          icon={ArrowUp}
          data-repeatable
          label={t("up")}
          disabled={path === "/" || path === GUEST_HOME}
          onClick={() => folder.go(parentPath(path))}
        />
        <FolderPathInput key={path} folder={folder} />
        <IconButton size="small" icon={RefreshCw} label={t("refresh")} onClick={() => listing.refetch()} />
        <IconButton
          size="small"
          icon={Upload}
          label={t("upload")}
          disabled={!isListed}
          onClick={() => picker.current?.click()}
        />
        <Menu trigger={<IconButton size="small" icon={Ellipsis} label={t("folderActions")} />} groups={menu} />
        <input ref={picker} type="file" multiple hidden onChange={onPicked} />
        <input ref={folderPicker} type="file" hidden onChange={onPicked} {...{ webkitdirectory: "" }} />
      </div>
      <UploadProgress uploads={uploads} />
      <div className={styles.content}>{content()}</div>
      <Transfers desktopId={desktop.id} />
      <RunningSyncs desktopId={desktop.id} onSynced={folder.reload} />
      {(dropTarget || (entries?.length ?? 0) > 0) && (
        <p className={classNames(styles.hint, dropTarget && styles.dropping)}>
          {dropTarget ? t("dropInto", { name: lastSegment(dropTarget) }) : t("dropHint")}
        </p>
      )}
    </aside>
  );
}

/** Returns the entries to show, folders first and then by name. */
function useSortedEntries(entries: GuestEntry[] | undefined, showsHidden: boolean): GuestEntry[] | undefined {
  const { compare } = useFormats();
  return useMemo(() => {
    const rank = ({ kind }: GuestEntry): number => Number(kind !== "folder");
    return entries
      ?.filter(({ name }) => showsHidden || !name.startsWith("."))
      .sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name));
  }, [entries, showsHidden, compare]);
}

function FolderPathInput({ folder }: { folder: GuestFolder }): ReactNode {
  const t = useLabels("files");
  const [typed, setTyped] = useState(folder.path);
  const input = useRef<HTMLInputElement>(null);
  // Scroll to the end of a long path, which names the current folder.
  useEffect(() => void input.current?.scrollTo({ left: input.current.scrollWidth }), []);
  return (
    <Input
      ref={input}
      className={styles.path}
      aria-label={t("folder")}
      value={typed}
      onChange={setTyped}
      onKeyDown={({ key }) => key === "Enter" && folder.go(unquote(typed) || GUEST_HOME)}
    />
  );
}

function UploadProgress({ uploads: { running } }: { uploads: Uploads }): ReactNode {
  const t = useLabels("files");
  const formats = useFormats();
  if (running.length === 0) return null;
  const done = running.reduce((sum, upload) => sum + upload.done, 0);
  const total = running.reduce((sum, upload) => sum + upload.total, 0);
  const cancel = (): void => {
    for (const { controller } of running) controller.abort();
  };
  return (
    <div className={styles.upload}>
      <span>{t("uploading")}</span>
      <span className={styles.size}>{t("amount", { done: formats.bytes(done), total: formats.bytes(total) })}</span>
      <IconButton size="small" icon={X} label={t("cancelUpload")} onClick={cancel} />
      <ProgressBar label={t("uploading")} fraction={done / total} />
    </div>
  );
}
