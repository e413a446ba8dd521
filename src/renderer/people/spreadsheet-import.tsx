import { useMutation } from "@tanstack/react-query";
import { FileSpreadsheet } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { MAX_SPREADSHEET_BYTES } from "../../common/limits";
import { studentTitle } from "../../common/names/students";
import type { Named, Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Banner, Button, ErrorBanner, FlexRow, Muted, readBase64, reveal, Stack, TextArea } from "../components";
import { useLabels, useMessage } from "../i18n";
import styles from "./people-picker.module.css";

type Matches = Outputs["people"]["matchSpreadsheet"];

/** Chooses people from a spreadsheet file or pasted rows. If some row matches nobody or several, it asks first. */
export function SpreadsheetImport({ onAdd }: { onAdd: (users: Named[]) => void }): ReactNode {
  const t = useLabels("spreadsheets");
  const client = useTRPCClient();
  const fileInput = useRef<HTMLInputElement>(null);
  const [pasted, setPasted] = useState("");
  const [isAdded, setAdded] = useState(false);
  const add = ({ matched }: Matches): void => {
    onAdd(matched.map(({ user: { id, name } }) => ({ id, name })));
    setAdded(true);
  };
  const match = useMutation({
    mutationFn: async (file: File) =>
      client.people.matchSpreadsheet.query({ name: file.name, base64: await readBase64(file, MAX_SPREADSHEET_BYTES) }),
    onMutate: () => setAdded(false),
    onSuccess: (matches) => void (matches.unmatched.length === 0 && add(matches)),
  });
  const matches = match.data;
  return (
    <Stack>
      <TextArea label={t("paste")} hint={t("pasteHint")} rows={3} value={pasted} onChange={setPasted} />
      <FlexRow>
        <Button
          size="small"
          disabled={!pasted.trim() || match.isPending}
          onClick={() => match.mutate(new File([pasted], t("pastedList")))}
        >
          {t("addPasted")}
        </Button>
        <Button size="small" icon={FileSpreadsheet} busy={match.isPending} onClick={() => fileInput.current?.click()}>
          {t("chooseFile")}
        </Button>
        <input
          ref={fileInput}
          hidden
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          aria-label={t("file")}
          onChange={({ target }) => {
            if (target.files?.[0]) match.mutate(target.files[0]);
            // The value is cleared so that the same file can be chosen again after it is corrected.
            target.value = "";
          }}
        />
      </FlexRow>
      <ErrorBanner error={match.error} />
      {matches && (
        <div ref={reveal}>
          <MatchReport matches={matches} onGoOn={isAdded ? undefined : () => add(matches)} />
        </div>
      )}
    </Stack>
  );
}

function MatchReport({ matches, onGoOn }: { matches: Matches; onGoOn?: () => void }): ReactNode {
  const t = useLabels("spreadsheets");
  const message = useMessage();
  const { matched, unmatched, notices } = matches;
  const count = matched.length;
  const goOn = onGoOn && count > 0 && (
    <Button size="small" onClick={onGoOn}>
      {t("addMatched", { count })}
    </Button>
  );
  return (
    <Stack>
      {notices.length > 0 && <Muted>{notices.map((notice) => message(notice)).join(" ")}</Muted>}
      {unmatched.length > 0 && (
        <Banner tone="warning" title={t("unmatched", { count: unmatched.length })} actions={goOn}>
          <ul className={styles.problems}>
            {unmatched.map(({ line, problem }) => (
              <li key={line}>{message(problem)}</li>
            ))}
          </ul>
        </Banner>
      )}
      {count > 0 && (
        <Banner tone={onGoOn ? "info" : "success"} title={t("matched", { count })}>
          {matched.map(({ user }) => studentTitle({ student: user, username: user.username })).join(", ")}
        </Banner>
      )}
    </Stack>
  );
}
