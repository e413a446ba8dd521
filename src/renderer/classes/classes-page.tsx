import { Ellipsis, GraduationCap, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Deployment } from "../../main/backend/contract";
import {
  Badge,
  Button,
  type Column,
  EmptyState,
  IconButton,
  Loaded,
  Menu,
  Page,
  Row,
  Table,
  useOpenDialog,
} from "../components";
import { useLabels } from "../i18n";
import { hrefOf } from "../layout";
import { ClassPage, VisibilityBadge } from "./class-page";
import styles from "./classes.module.css";
import { CreateDialog } from "./create-dialog";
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
    <Button variant="primary" icon={Plus} onClick={() => openDialog((close) => <CreateDialog onClose={close} />)}>
      {t("newClass")}
    </Button>
  );
  const columns: Column<Deployment>[] = [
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
      cell: (deployment) => (
        <Row>
          <VisibilityBadge visible={deployment.visible} />
          {!deployment.owned && <Badge>{t("coTaught")}</Badge>}
        </Row>
      ),
    },
    {
      header: t("actions"),
      kind: "actions",
      cell: (deployment) => (
        <Menu
          trigger={<IconButton icon={Ellipsis} label={t("actionsFor", { name: deployment.name })} />}
          groups={() => actionsOf(deployment).menu}
        />
      ),
    },
  ];
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={create}>
      <Loaded query={classes}>
        {(rows) =>
          rows.length > 0 ? (
            <Table label={t("title")} columns={columns} rows={rows} />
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
