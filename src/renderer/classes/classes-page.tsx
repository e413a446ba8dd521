import { Ellipsis, GraduationCap, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { SchoolClass } from "../../main/backend/contract";
import {
  Badge,
  Button,
  DataTable,
  type DataTableColumn,
  EmptyState,
  FlexRow,
  IconButton,
  Loaded,
  Menu,
  Page,
  useOpenDialog,
} from "../components";
import { useLabels } from "../i18n";
import { hrefOf } from "../layout";
import { ClassPage, VisibilityBadge } from "./class-page";
import styles from "./classes.module.css";
import { CreateClassDialog } from "./create-dialog";
import { useClassActions } from "./use-class-actions";
import { useClasses } from "./use-classes";

export default function ClassesPage({ path: [id, view] }: { path: string[] }): ReactNode {
  return id ? <ClassPage key={id} id={id} view={view === "screens" ? "screens" : "students"} /> : <ClassList />;
}

function ClassList(): ReactNode {
  const t = useLabels("classes");
  const classes = useClasses();
  const actionsOf = useClassActions();
  const openDialog = useOpenDialog();
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => openDialog((close) => <CreateClassDialog onClose={close} />)}>
      {t("newClass")}
    </Button>
  );
  const columns: DataTableColumn<SchoolClass>[] = [
    {
      header: t("name"),
      kind: "grow",
      cell: ({ id, name, description }) => (
        <>
          <a className={styles.name} href={hrefOf("classes", id)}>
            {name}
          </a>
          <p className={styles.description}>{description}</p>
        </>
      ),
    },
    { header: t("template"), cell: ({ templateName }) => templateName },
    { header: t("running"), cell: ({ started, total }) => `${started} / ${total}` },
    {
      header: t("visibility"),
      cell: (schoolClass) => (
        <FlexRow>
          <VisibilityBadge visible={schoolClass.visible} />
          {!schoolClass.owned && <Badge>{t("coTaught")}</Badge>}
        </FlexRow>
      ),
    },
    {
      header: t("actions"),
      kind: "actions",
      cell: (schoolClass) => (
        <Menu
          trigger={<IconButton icon={Ellipsis} label={t("actionsFor", { name: schoolClass.name })} />}
          groups={() => actionsOf(schoolClass).menu}
        />
      ),
    },
  ];
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={create}>
      <Loaded query={classes}>
        {(rows) =>
          rows.length > 0 ? (
            <DataTable label={t("title")} columns={columns} rows={rows} />
          ) : (
            <EmptyState icon={GraduationCap} title={t("none")}>
              {t("noneHint")}
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
