import { useVirtualizer } from "@tanstack/react-virtual";
import { Copy, Download, Ellipsis, File, Folder as FolderIcon, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { classNames, IconButton, Menu, type MenuItem, useCopy, useShowError } from "../components";
import { useFormats, useLabels } from "../i18n";
import styles from "./files.module.css";
import { joinPath } from "./paths";
import type { GuestEntry, GuestFolder } from "./use-guest-folder";

const ROW_PIXELS = 32;

interface FileListProps {
  folder: GuestFolder;
  entries: GuestEntry[];
  /** The folder that a drag is over. */
  dropTarget: string | undefined;
}

export function FileList({ folder, entries, dropTarget }: FileListProps): ReactNode {
  const t = useLabels("files");
  const formats = useFormats();
  const copy = useCopy();
  const showError = useShowError();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    overscan: 8,
  });

  const actionsOn = (entry: GuestEntry, path: string): MenuItem[][] => [
    [
      { id: "download", label: t("download"), icon: Download, run: () => folder.download(entry) },
      { id: "path", label: t("copyPath"), icon: Copy, run: () => void copy(path).catch(showError) },
      { id: "rename", label: t("rename"), icon: Pencil, run: () => folder.rename(entry) },
    ],
    [{ id: "delete", label: t("delete"), icon: Trash2, danger: true, run: () => folder.remove(entry) }],
  ];
  const row = (entry: GuestEntry, top: number): ReactNode => {
    const { name, kind, size, modifiedAt } = entry;
    const path = joinPath(folder.path, name);
    const isFolder = kind === "folder";
    const title = `${name}\n${formats.when(modifiedAt)}`;
    return (
      <li
        key={name}
        className={classNames(styles.row, dropTarget === path && styles.target)}
        style={{ top, height: ROW_PIXELS }}
        data-folder={isFolder ? path : undefined}
      >
        {isFolder ? (
          <button type="button" className={styles.entry} title={title} onClick={() => folder.go(path)}>
            <FolderIcon className={styles.folderIcon} aria-hidden />
            <span className={styles.name}>{name}</span>
          </button>
        ) : (
          <span className={styles.entry} title={title}>
            <File aria-hidden />
            <span className={styles.name}>{name}</span>
            <span className={styles.size}>{formats.bytes(size)}</span>
          </span>
        )}
        <Menu
          trigger={<IconButton size="small" icon={Ellipsis} label={t("actionsOn", { name })} />}
          groups={() => actionsOn(entry, path)}
        />
      </li>
    );
  };
  return (
    <div ref={scroller} className={styles.scroller}>
      <ul className={styles.rows} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => entries[index] && row(entries[index], start))}
      </ul>
    </div>
  );
}
