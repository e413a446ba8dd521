import { Disc3, LayoutTemplate, Plus, RefreshCw, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import type { Template } from "../../main/backend/contract";
import {
  Button,
  EmptyState,
  IconButton,
  Loaded,
  Page,
  SearchInput,
  SegmentedControl,
  Spacer,
  Stack,
  useOpenDialog,
} from "../components";
import { useLabels } from "../i18n";
import { navigate, useCan } from "../layout";
import { UnfinishedBuilds } from "../template-wizard/unfinished-builds";
import { PromoteDialog } from "./promote-dialog";
import { TemplateTable } from "./template-table";
import { useTemplates } from "./use-templates";

const SCOPES = ["all", "mine", "shared"] as const;

export function TemplatesPage(): ReactNode {
  const t = useLabels("templates");
  const canManage = useCan()("manage-templates");
  const openDialog = useOpenDialog();
  const templates = useTemplates();
  const [term, setTerm] = useState("");
  const [scope, setScope] = useState<(typeof SCOPES)[number]>("all");

  const matches = searchMatcher(term);
  const isShown = ({ name, description, ownerName, owned }: Template): boolean =>
    (scope === "all" || owned === (scope === "mine")) && matches(name, description, ownerName);

  const actions = canManage && (
    <>
      <Button icon={Disc3} onClick={() => navigate("template-wizard")}>
        {t("fromIso")}
      </Button>
      <Button variant="primary" icon={Plus} onClick={() => openDialog((close) => <PromoteDialog onClose={close} />)}>
        {t("fromDesktop")}
      </Button>
    </>
  );
  const toolbar = (
    <>
      <SearchInput label={t("search")} value={term} onChange={setTerm} />
      {canManage && (
        <SegmentedControl
          label={t("show")}
          options={SCOPES.map((value) => ({ value, label: t(value) }))}
          value={scope}
          onChange={setScope}
        />
      )}
      <Spacer />
      <IconButton
        icon={RefreshCw}
        label={t("refresh")}
        busy={templates.isRefetching}
        onClick={() => templates.refetch()}
      />
    </>
  );
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={actions} toolbar={toolbar}>
      <Stack>
        {canManage && <UnfinishedBuilds />}
        <Loaded query={templates}>
          {(all) => {
            const rows = all.filter(isShown);
            if (rows.length > 0) return <TemplateTable rows={rows} />;
            if (all.length > 0) return <EmptyState icon={SearchX} title={t("noMatch")} />;
            return (
              <EmptyState icon={LayoutTemplate} title={t("empty")}>
                {t(canManage ? "emptyForTeacher" : "emptyForStudent")}
              </EmptyState>
            );
          }}
        </Loaded>
      </Stack>
    </Page>
  );
}
