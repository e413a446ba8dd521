import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Audience, Named, Outputs, Roster } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { FormDialog, Loaded, SelectField, useDialogMutation, useToast } from "../components";
import { useLabels } from "../i18n";
import { PeoplePicker } from "../people/people-picker";

const SCOPES = ["onlyMe", "somePeople", "everybody"] as const;

interface Sharing {
  /** `broad` is sharing by category or role, which this dialog can show and end, but not set. */
  scope: (typeof SCOPES)[number] | "broad";
  people: Roster;
}

interface ShareDialogProps {
  /** The router that shares this kind of item. */
  kind: "templates" | "media";
  item: Named;
  onClose: () => void;
}

export function ShareDialog({ kind, item: { id, name }, onClose }: ShareDialogProps): ReactNode {
  const t = useLabels("templates");
  const trpc = useTRPC();
  const toast = useToast();
  // The audience is never cached, since saving replaces all of it.
  const stored = useQuery(trpc[kind].audience.queryOptions({ id }, { gcTime: 0 }));
  const [draft, setDraft] = useState<Sharing>();
  const onSuccess = (): void => {
    toast({ tone: "success", title: t("shareSaved", { name }) });
    onClose();
  };
  const share = useDialogMutation(useTRPCClient()[kind].share.mutate, { onSuccess });

  return (
    <FormDialog
      title={t("shareTitle", { name })}
      submitLabel={t("save")}
      canSubmit={draft !== undefined && draft.scope !== "broad"}
      busy={share.isPending}
      error={share.error}
      onSubmit={() => draft && share.mutate({ id, audience: toAudience(draft) })}
      onClose={onClose}
    >
      <Loaded query={stored}>
        {(audience) => {
          const saved = toSharing(audience);
          const sharing = draft ?? saved;
          const scopes: readonly Sharing["scope"][] = saved.scope === "broad" ? ["broad", ...SCOPES] : SCOPES;
          return (
            <>
              <SelectField
                label={t("whoMayUse")}
                options={scopes.map((value) => ({ value, label: t(value) }))}
                value={sharing.scope}
                onChange={(scope) => setDraft({ ...sharing, scope })}
              />
              {sharing.scope === "somePeople" && (
                <PeoplePicker value={sharing.people} onChange={(people) => setDraft({ ...sharing, people })} />
              )}
            </>
          );
        }}
      </Loaded>
    </FormDialog>
  );
}

function toSharing({ groups, users, categories, roles }: Outputs["templates"]["audience"]): Sharing {
  if (groups === "everybody" || users === "everybody") return { scope: "everybody", people: { groups: [], users: [] } };
  if ([categories, roles].some((some) => some === "everybody" || some.length > 0)) {
    return { scope: "broad", people: { groups, users } };
  }
  return { scope: groups.length + users.length > 0 ? "somePeople" : "onlyMe", people: { groups, users } };
}

function toAudience({ scope, people }: Sharing): Audience {
  if (scope !== "somePeople") return { groups: scope === "everybody" ? "everybody" : [], users: [] };
  return { groups: people.groups.map(({ id }) => id), users: people.users.map(({ id }) => id) };
}
