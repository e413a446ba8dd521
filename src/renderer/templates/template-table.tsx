import { Copy, Ellipsis, Monitor, Pencil, Share2, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { isCreating } from "../../common/states";
import type { Template } from "../../main/backend/contract";
import {
  Badge,
  Button,
  DataTable,
  type DataTableColumn,
  IconButton,
  Menu,
  StateBadge,
  useOpenDialog,
} from "../components";
import { NameCell } from "../components/name-cell";
import { CreateDesktopDialog } from "../desktops/create-dialog";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import { ConvertDialog } from "./convert-dialog";
import { DuplicateDialog } from "./duplicate-dialog";
import { EditTemplateDialog } from "./edit-dialog";
import { ShareDialog } from "./share-dialog";
import { useDeleteTemplate } from "./use-delete-template";

export function TemplateTable({ rows }: { rows: Template[] }): ReactNode {
  const t = useLabels("templates");
  const columns: DataTableColumn<Template>[] = [
    { header: t("name"), kind: "grow", cell: ({ name, description }) => <NameCell {...{ name, description }} /> },
    { header: t("owner"), cell: ({ owned, ownerName }) => (owned ? t("you") : ownerName) },
    { header: t("status"), cell: (template) => <Status template={template} /> },
    { header: t("actions"), kind: "actions", cell: (template) => <Actions template={template} /> },
  ];
  return <DataTable label={t("title")} columns={columns} rows={rows} />;
}

function Status({ template }: { template: Template }): ReactNode {
  const { state, enabled } = template;
  const t = useLabels("templates");
  if (state !== "Stopped") return <StateBadge state={isCreating(template) ? "Creating" : state} />;
  return enabled ? <Badge tone="success">{t("ready")}</Badge> : <Badge>{t("disabled")}</Badge>;
}

function Actions({ template }: { template: Template }): ReactNode {
  const t = useLabels("templates");
  const tConversion = useLabels("templateConversion");
  const openDialog = useOpenDialog();
  const can = useCan();
  const remove = useDeleteTemplate(template);
  const { id, name, enabled, state } = template;
  const isUsable = state !== "Failed" && !isCreating(template);
  const share = (): void => openDialog((close) => <ShareDialog kind="templates" item={template} onClose={close} />);
  const edit = (): void => openDialog((close) => <EditTemplateDialog template={template} onClose={close} />);
  const duplicate = {
    id: "duplicate",
    icon: Copy,
    label: `${tConversion("duplicate")}…`,
    disabled: !isUsable,
    run: () => openDialog((close) => <DuplicateDialog template={template} onClose={close} />),
  };
  const convert = (): void => openDialog((close) => <ConvertDialog template={template} onClose={close} />);
  const groups = [
    [
      { id: "share", icon: Share2, label: t("share"), run: share },
      { id: "edit", icon: Pencil, label: t("edit"), disabled: !isUsable, run: edit },
      duplicate,
      { id: "convert", icon: Monitor, label: `${tConversion("convert")}…`, disabled: !isUsable, run: convert },
    ],
    [{ id: "delete", icon: Trash2, label: t("delete"), danger: true, run: remove.run }],
  ];
  const more = <IconButton icon={Ellipsis} size="small" label={t("moreFor", { name })} busy={remove.isPending} />;
  return (
    <>
      {can("manage-templates") && (
        <Menu trigger={more} groups={can("change-template", template) ? groups : [[duplicate]]} />
      )}
      <Button
        variant="soft"
        size="small"
        disabled={!enabled || !isUsable}
        onClick={() => openDialog((close) => <CreateDesktopDialog templateId={id} onClose={close} />)}
      >
        {t("createDesktop")}
      </Button>
    </>
  );
}
