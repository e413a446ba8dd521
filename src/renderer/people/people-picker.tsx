import { useQuery } from "@tanstack/react-query";
import { FileSpreadsheet, User, Users, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import { studentTitle } from "../../common/names/students";
import type { Named, Roster } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Button, Checkbox, FieldGroup, Loaded, Muted, SearchInput } from "../components";
import { useLabels } from "../i18n";
import styles from "./people-picker.module.css";
import { SpreadsheetImport } from "./spreadsheet-import";

type Kind = keyof Roster;

interface PeoplePickerProps {
  value: Roster;
  onChange: (value: Roster) => void;
  /** Limits the choice to teachers, without groups or students. */
  teachersOnly?: boolean;
}

/** The most matches that are listed at once. A school has thousands of accounts. */
const MAX_SHOWN = 50;
const ICONS = { groups: Users, users: User };

/** A picker of groups and users from the user's category. */
export function PeoplePicker({ value, onChange, teachersOnly = false }: PeoplePickerProps): ReactNode {
  const t = useLabels("people");
  const kinds: Kind[] = teachersOnly ? ["users"] : ["groups", "users"];
  const [term, setTerm] = useState("");
  const toggle = (kind: Kind, { id, name }: Named, isChosen: boolean): void => {
    const others = value[kind].filter((member) => member.id !== id);
    onChange({ ...value, [kind]: isChosen ? [...others, { id, name }] : others });
  };
  const tSpreadsheets = useLabels("spreadsheets");
  const [isImporting, setImporting] = useState(false);
  const addUsers = (users: Named[]): void =>
    onChange({ ...value, users: [...value.users.filter(({ id }) => !users.some((user) => user.id === id)), ...users] });
  const chosen = kinds.flatMap((kind) => value[kind].map((member) => ({ kind, member })));
  return (
    <div className={styles.picker}>
      <SearchInput
        label={t(teachersOnly ? "searchPeople" : "search")}
        value={term}
        onChange={setTerm}
        // Ignore Enter, which would submit the enclosing form.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <div className={styles.results}>
        {kinds.map((kind) => (
          <Candidates
            key={kind}
            kind={kind}
            teachersOnly={teachersOnly}
            term={term}
            chosen={value[kind]}
            onToggle={toggle}
          />
        ))}
      </div>
      {!teachersOnly && (
        <div>
          <Button
            size="small"
            variant={isImporting ? "soft" : "ghost"}
            icon={FileSpreadsheet}
            aria-expanded={isImporting}
            onClick={() => setImporting(!isImporting)}
          >
            {tSpreadsheets("fromSpreadsheet")}
          </Button>
        </div>
      )}
      {isImporting && <SpreadsheetImport onAdd={addUsers} />}
      {chosen.length > 0 && (
        <ul className={styles.chosen} aria-label={t("chosen")}>
          {chosen.map(({ kind, member }) => (
            <li key={member.id}>
              <Button
                variant="soft"
                size="small"
                icon={ICONS[kind]}
                aria-label={t("remove", { name: member.name })}
                onClick={() => toggle(kind, member, false)}
              >
                {member.name}
                <X aria-hidden />
              </Button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface CandidatesProps {
  kind: Kind;
  teachersOnly: boolean;
  term: string;
  chosen: Named[];
  onToggle: (kind: Kind, member: Named, isChosen: boolean) => void;
}

function Candidates({ kind, teachersOnly, term, chosen, onToggle }: CandidatesProps): ReactNode {
  const t = useLabels("people");
  const everyone = useQuery(useTRPC().people.find.queryOptions({ kind: teachersOnly ? "teachers" : kind, term: "" }));
  const matches = searchMatcher(term);
  return (
    <FieldGroup label={t(kind)}>
      <Loaded query={everyone}>
        {(members) => {
          const found = members.filter(({ name, username }) => matches(name, username));
          return (
            <>
              {found.slice(0, MAX_SHOWN).map((member) => (
                <Checkbox
                  key={member.id}
                  label={studentTitle({ student: member, username: member.username })}
                  value={chosen.some(({ id }) => id === member.id)}
                  onChange={(isChosen) => onToggle(kind, member, isChosen)}
                />
              ))}
              {found.length === 0 && <Muted>{t("noMatch")}</Muted>}
              {found.length > MAX_SHOWN && <Muted>{t("more", { count: found.length - MAX_SHOWN })}</Muted>}
            </>
          );
        }}
      </Loaded>
    </FieldGroup>
  );
}
