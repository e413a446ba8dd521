import { X } from "lucide-react";
import type { ReactNode } from "react";
import { ASSIGNABLE_ROLES, type AssignableRole, type Group, MAX_FULL_NAME_LENGTH } from "../../common/users";
import {
  Button,
  type FieldBinding,
  FieldColumns,
  FieldGroup,
  FlexRow,
  type FormState,
  Select,
  SelectField,
  TextField,
} from "../components";
import { useLabels } from "../i18n";
import { useRoleName } from "./use-users";

export interface UserValues {
  name: string;
  email: string;
  role: AssignableRole;
  groupId: string;
  secondaryGroupIds: string[];
}

interface UserFieldsProps {
  form: FormState<UserValues>;
  groups: Group[];
  hasRole: boolean;
  /** Content below the main group. */
  children?: ReactNode;
}

/** The fields that creating and editing a user share. */
export function UserFields({ form: { field, values }, groups, hasRole, children }: UserFieldsProps): ReactNode {
  const t = useLabels("users");
  const roleName = useRoleName();
  const roles = ASSIGNABLE_ROLES.map((value) => ({ value, label: roleName(value) }));
  return (
    <>
      <TextField label={t("name")} required maxLength={MAX_FULL_NAME_LENGTH} {...field("name")} />
      <TextField label={t("email")} inputMode="email" {...field("email")} />
      <FieldColumns>
        <GroupField groups={groups} {...field("groupId")} />
        {hasRole && <SelectField<AssignableRole> label={t("role")} options={roles} {...field("role")} />}
      </FieldColumns>
      {children}
      <SecondaryGroups groups={groups} mainId={values.groupId} {...field("secondaryGroupIds")} />
    </>
  );
}

export function GroupField({ groups, ...binding }: FieldBinding<string> & { groups: Group[] }): ReactNode {
  const t = useLabels("users");
  return <SelectField label={t("group")} required options={groupOptions(t("chooseGroup"), groups)} {...binding} />;
}

function groupOptions(placeholder: string, groups: Group[]): { value: string; label: string; disabled?: boolean }[] {
  return [
    { value: "", label: placeholder, disabled: true },
    ...groups.map(({ id, name }) => ({ value: id, label: name })),
  ];
}

function SecondaryGroups({
  groups,
  mainId,
  value,
  onChange,
}: FieldBinding<string[]> & { groups: Group[]; mainId: string }): ReactNode {
  const t = useLabels("users");
  const others = groups.filter(({ id }) => id !== mainId && !value.includes(id));
  return (
    <FieldGroup label={t("secondaryGroups")} hint={t("secondaryHint")}>
      <FlexRow>
        {groups
          .filter(({ id }) => value.includes(id))
          .map(({ id, name }) => (
            <Button
              key={id}
              icon={X}
              aria-label={t("removeGroup", { name })}
              onClick={() => onChange(value.filter((each) => each !== id))}
            >
              {name}
            </Button>
          ))}
        <Select
          aria-label={t("addSecondary")}
          options={groupOptions(t("addSecondary"), others)}
          value=""
          onChange={(id) => onChange([...value, id])}
        />
      </FlexRow>
    </FieldGroup>
  );
}
