import type { ReactNode } from "react";
import type { Outputs } from "../../main/backend/contract";
import { Banner, DataTable, type DataTableColumn, Muted, Stack } from "../components";
import { useErrorText, useFormats, useLabels, useMessage } from "../i18n";
import { useRoleName } from "./use-users";

type Plan = Outputs["users"]["planImport"];

/** The most rows of each list that the dialog shows. A file can have 10,000. */
const MOST_SHOWN = 200;

export function ImportPlanView({ plan }: { plan: Plan }): ReactNode {
  const t = useLabels("userImport");
  const userText = useLabels("users");
  const message = useMessage();
  const roleName = useRoleName();
  const formats = useFormats();
  const { create, existing, newGroups, notices, problems } = plan;
  const columns: DataTableColumn<Plan["create"][number]>[] = [
    { header: userText("name"), kind: "grow", cell: ({ name }) => name },
    { header: userText("username"), cell: ({ username }) => username },
    { header: userText("group"), cell: ({ group }) => group },
    { header: userText("role"), cell: ({ role }) => roleName(role) },
  ];
  const rows = create.slice(0, MOST_SHOWN).map((user) => ({ ...user, id: user.username }));
  return (
    <Stack>
      <Banner title={create.length > 0 ? t("toCreate", { count: create.length }) : t("nobody")}>
        {newGroups.length > 0 && <p>{t("newGroups", { count: newGroups.length, names: formats.list(newGroups) })}</p>}
        {existing.length > 0 && <p>{t("existing", { count: existing.length })}</p>}
        {notices.slice(0, MOST_SHOWN).map((notice) => (
          <p key={notice.text}>{message(notice)}</p>
        ))}
        <Rest of={notices} />
      </Banner>
      <RowProblems problems={problems} />
      {rows.length > 0 && <DataTable label={t("newUsers")} columns={columns} rows={rows} />}
      <Rest of={create} />
    </Stack>
  );
}

export function RowProblems({ problems }: Pick<Plan, "problems">): ReactNode {
  const t = useLabels("userImport");
  const errorText = useErrorText();
  if (problems.length === 0) return null;
  return (
    <Banner tone="warning" title={t("leftOut", { count: problems.length })}>
      {problems.slice(0, MOST_SHOWN).map(({ line, error }) => (
        <p key={line}>
          {t("line", { line })} {errorText(error).cause} {errorText(error).next}
        </p>
      ))}
      <Rest of={problems} />
    </Banner>
  );
}

function Rest({ of: { length } }: { of: unknown[] }): ReactNode {
  const t = useLabels("userImport");
  return length > MOST_SHOWN && <Muted>{t("andMore", { count: length - MOST_SHOWN })}</Muted>;
}
