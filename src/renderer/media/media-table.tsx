import { useMutation } from "@tanstack/react-query";
import { RotateCw, Share2, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { isAttachable, mayBootFromIso } from "../../common/hardware";
import { isDownloading } from "../../common/states";
import type { Media } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import {
  Badge,
  Button,
  DataTable,
  type DataTableColumn,
  IconButton,
  ProgressBar,
  useOpenDialog,
  useShowError,
} from "../components";
import { NameCell } from "../components/name-cell";
import { CreateDesktopDialog } from "../desktops/create-dialog";
import { useAllowedHardware } from "../desktops/hardware-fields";
import { useFormats, useLabels } from "../i18n";
import { useCan } from "../layout";
import { ShareDialog } from "../templates/share-dialog";
import styles from "./media-table.module.css";

export function MediaTable({ rows }: { rows: Media[] }): ReactNode {
  const t = useLabels("media");
  const formats = useFormats();
  const can = useCan();
  const columns: DataTableColumn<Media>[] = [
    {
      header: t("name"),
      kind: "grow",
      cell: ({ name, description, url }) => <NameCell name={name} description={description || url} />,
    },
    { header: t("status"), cell: (media) => <Status media={media} /> },
    { header: t("size"), cell: ({ sizeBytes }) => (sizeBytes ? formats.bytes(sizeBytes) : null) },
    { header: t("owner"), cell: ({ owned }) => t(owned ? "you" : "shared") },
    {
      header: t("actions"),
      kind: "actions",
      cell: (media) => (
        <>
          {can("change-media", media) && <OwnerActions media={media} />}
          <CreateDesktopButton media={media} />
        </>
      ),
    },
  ];
  return <DataTable label={t("title")} columns={columns} rows={rows} />;
}

function Status({ media: { name, state, percent } }: { media: Media }): ReactNode {
  const t = useLabels("media");
  if (state === "Downloaded") return <Badge tone="success">{t("ready")}</Badge>;
  if (state === "DownloadFailed") return <Badge tone="danger">{t("failed")}</Badge>;
  if (state === "DownloadFailedInvalidFormat") return <Badge tone="danger">{t("notAnIso")}</Badge>;
  if (!isDownloading({ state })) return <Badge>{state}</Badge>;
  return (
    <div className={styles.download}>
      <ProgressBar label={t("downloading", { name })} fraction={percent ? percent / 100 : null} />
      {percent ? `${Math.floor(percent)}%` : null}
    </div>
  );
}

function CreateDesktopButton({ media }: { media: Media }): ReactNode {
  const t = useLabels("templates");
  const openDialog = useOpenDialog();
  const allowed = useAllowedHardware();
  if (!allowed || !mayBootFromIso(allowed)) return null;
  return (
    <Button
      variant="soft"
      size="small"
      disabled={!isAttachable(media, "iso")}
      onClick={() => openDialog((close) => <CreateDesktopDialog isoId={media.id} onClose={close} />)}
    >
      {t("createDesktop")}
    </Button>
  );
}

function OwnerActions({ media: { id, name, state } }: { media: Media }): ReactNode {
  const t = useLabels("media");
  const tHardware = useLabels("hardware");
  const openDialog = useOpenDialog();
  const { media } = useTRPC();
  const onError = useShowError(name);
  const retry = useMutation(media.retry.mutationOptions({ onError }));
  const remove = useMutation(media.delete.mutationOptions({ onError }));
  return (
    <>
      {state === "DownloadFailed" && (
        <IconButton
          icon={RotateCw}
          size="small"
          label={t("retry", { name })}
          busy={retry.isPending}
          onClick={() => retry.mutate({ id })}
        />
      )}
      <IconButton
        icon={Share2}
        size="small"
        label={tHardware("share", { name })}
        onClick={() => openDialog((close) => <ShareDialog kind="media" item={{ id, name }} onClose={close} />)}
      />
      <IconButton
        icon={Trash2}
        size="small"
        label={t("delete", { name })}
        busy={remove.isPending}
        onClick={() => remove.mutate({ id })}
      />
    </>
  );
}
