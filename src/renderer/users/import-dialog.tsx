import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { USER_IMPORT_TASK } from "../../common/users";
import type { Inputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Banner, FormDialog, LoadingState, PathField, reveal, SelectField, useDialogMutation } from "../components";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels, useLanguage } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import { useRunningTask } from "../tasks/use-tasks";
import { ImportPlanView, RowProblems } from "./import-plan";
import { SlipsDialog } from "./slips";
import { SpreadsheetField } from "./spreadsheet-field";
import type { UserList } from "./use-users";

/** Shows the plan for a spreadsheet, imports it, and then offers the slips. */
export function ImportUsersDialog({ list, onClose }: { list: UserList; onClose: () => void }): ReactNode {
  const t = useLabels("userImport");
  const client = useTRPCClient().users;
  const refresh = useRefreshManagerLists();
  const separator = useLanguage() === "en" ? "," : ";";
  const [group, setGroup] = useState("");
  const [folder, setFolder] = useState("");
  const task = useRunningTask(USER_IMPORT_TASK);
  const plan = useMutation({ mutationFn: (input: Inputs["users"]["planImport"]) => client.planImport.query(input) });
  const run = useDialogMutation(client.import.mutate, { onSettled: () => void refresh() });
  const input = plan.variables;

  if (run.data) {
    const { created, problems, sheetPath } = run.data;
    return (
      <SlipsDialog title={t("title")} slips={created} categoryName={list.categoryName} onClose={onClose}>
        <Banner tone={created.length > 0 ? "success" : "warning"} title={t("created", { count: created.length })}>
          {sheetPath && t("savedIn", { path: sheetPath })}
        </Banner>
        <RowProblems problems={problems} />
      </SlipsDialog>
    );
  }
  const makePlan = (file: NonNullable<typeof input>["file"] | undefined, name: string): void => {
    setGroup(name);
    run.reset();
    if (file) plan.mutate({ file, group: name || undefined });
  };
  const hasWork = plan.data !== undefined && plan.data.create.length > 0;
  return (
    <FormDialog
      wide
      title={t("title")}
      description={t("explained")}
      submitLabel={t(plan.data?.newGroups.length ? "submitWithGroups" : "submit")}
      canSubmit={hasWork}
      busy={run.isPending}
      error={run.error ?? plan.error}
      onSubmit={() => input && run.mutate({ ...input, folder, separator })}
      onClose={onClose}
    >
      <SpreadsheetField
        label={t("spreadsheet")}
        fileName={input?.file.name}
        disabled={run.isPending}
        onChoose={(file) => makePlan(file, group)}
      />
      <SelectField
        label={t("defaultGroup")}
        disabled={run.isPending}
        options={[{ value: "", label: t("noGroup") }, ...list.groups.map(({ name }) => ({ value: name, label: name }))]}
        value={group}
        onChange={(name) => makePlan(input?.file, name)}
      />
      <PathField
        label={t("folder")}
        hint={t("folderHint")}
        kinds={["folder"]}
        required
        value={folder}
        onChange={setFolder}
      />
      {plan.isPending && <LoadingState />}
      {task ? (
        <div ref={reveal}>
          <TaskProgress task={task} />
        </div>
      ) : (
        plan.data && <ImportPlanView plan={plan.data} />
      )}
    </FormDialog>
  );
}
