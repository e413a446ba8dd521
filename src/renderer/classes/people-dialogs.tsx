import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Named, Roster, SchoolClass } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { FormDialog, Loaded, useDialogMutation } from "../components";
import { useLabels } from "../i18n";
import { PeoplePicker } from "../people/people-picker";
import { useReloadClasses } from "./use-classes";

export interface ClassDialogProps {
  schoolClass: SchoolClass;
  onClose: () => void;
}

interface Change {
  add: string[];
  remove: string[];
}

export function RosterDialog({ schoolClass: { id, name }, onClose }: ClassDialogProps): ReactNode {
  const t = useLabels("classes");
  const client = useTRPCClient();
  return (
    <PeopleDialog
      title={`${t("roster")}: ${name}`}
      description={t("rosterHint")}
      current={useQuery(useTRPC().classes.roster.queryOptions({ id }))}
      save={(change, options) => client.classes.editRoster.mutate({ id, ...change }, options)}
      onClose={onClose}
    />
  );
}

export function CoTeachersDialog({ schoolClass: { id, name }, onClose }: ClassDialogProps): ReactNode {
  const t = useLabels("classes");
  const client = useTRPCClient();
  const select = (users: Named[]): Roster => ({ groups: [], users });
  return (
    <PeopleDialog
      title={`${t("coTeachers")}: ${name}`}
      description={t("coTeachersHint")}
      teachersOnly
      current={useQuery(useTRPC().classes.coTeachers.queryOptions({ id }, { select }))}
      save={({ users }, options) => client.classes.editCoTeachers.mutate({ id, ...users }, options)}
      onClose={onClose}
    />
  );
}

interface PeopleDialogProps {
  title: string;
  description: string;
  teachersOnly?: boolean;
  current: UseQueryResult<Roster, unknown>;
  save: (change: Record<keyof Roster, Change>, options: { signal: AbortSignal }) => Promise<unknown>;
  onClose: () => void;
}

/** Edits a list of people. It sends only the difference, so that it cannot undo a co-teacher's change. */
function PeopleDialog({ teachersOnly, current, save, ...dialog }: PeopleDialogProps): ReactNode {
  const t = useLabels("classes");
  const [edit, setEdit] = useState<{ before: Roster; after: Roster }>();
  const saving = useDialogMutation(save, { onSuccess: dialog.onClose, onSettled: useReloadClasses() });
  const submit = (): void => {
    if (!edit) return;
    const { before, after } = edit;
    saving.mutate({ groups: difference(before.groups, after.groups), users: difference(before.users, after.users) });
  };
  return (
    <FormDialog
      {...dialog}
      submitLabel={t("save")}
      canSubmit={edit !== undefined}
      busy={saving.isPending}
      error={saving.error}
      onSubmit={submit}
    >
      <Loaded query={current}>
        {(roster) => (
          <PeoplePicker
            teachersOnly={teachersOnly}
            value={edit?.after ?? roster}
            onChange={(after) => setEdit({ before: edit?.before ?? roster, after })}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

function difference(before: Named[], after: Named[]): Change {
  const missing = (from: Named[], of: Named[]): string[] =>
    of.map(({ id }) => id).filter((id) => !from.some((other) => other.id === id));
  return { add: missing(before, after), remove: missing(after, before) };
}
