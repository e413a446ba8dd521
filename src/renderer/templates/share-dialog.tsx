import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Audience, Named, Outputs, Roster } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { FormDialog, Loaded, SelectField, useToast } from "../components";
import { useLabels } from "../i18n";
import { PeoplePicker } from "../people/people-picker";

const REACHES = ["onlyMe", "somePeople", "everybody"] as const;

interface Sharing {
  reach: (typeof REACHES)[number];
  people: Roster;
}

export function ShareDialog({ template: { id, name }, onClose }: { template: Named; onClose: () => void }): ReactNode {
  const t = useLabels("templates");
  const trpc = useTRPC();
  const toast = useToast();
  // Saving replaces the whole audience, so never start from a remembered one.
  const stored = useQuery(trpc.library.templates.audience.queryOptions({ id }, { gcTime: 0 }));
  const [draft, setDraft] = useState<Sharing>();
  const onSuccess = (): void => {
    toast({ tone: "success", title: t("shareSaved", { name }) });
    onClose();
  };
  const share = useMutation(trpc.library.templates.share.mutationOptions({ onSuccess }));

  return (
    <FormDialog
      title={t("shareTitle", { name })}
      submitLabel={t("save")}
      canSubmit={draft !== undefined}
      busy={share.isPending}
      error={share.error}
      onSubmit={() => draft && share.mutate({ id, audience: toAudience(draft) })}
      onClose={onClose}
    >
      <Loaded query={stored}>
        {(audience) => {
          const sharing = draft ?? toSharing(audience);
          return (
            <>
              <SelectField
                label={t("whoMayUse")}
                options={REACHES.map((value) => ({ value, label: t(value) }))}
                value={sharing.reach}
                onChange={(reach) => setDraft({ ...sharing, reach })}
              />
              {sharing.reach === "somePeople" && (
                <PeoplePicker value={sharing.people} onChange={(people) => setDraft({ ...sharing, people })} />
              )}
            </>
          );
        }}
      </Loaded>
    </FormDialog>
  );
}

function toSharing({ groups, users }: Outputs["library"]["templates"]["audience"]): Sharing {
  if (groups === "everybody" || users === "everybody") return { reach: "everybody", people: { groups: [], users: [] } };
  return { reach: groups.length + users.length > 0 ? "somePeople" : "onlyMe", people: { groups, users } };
}

function toAudience({ reach, people }: Sharing): Audience {
  if (reach !== "somePeople") return { groups: reach === "everybody" ? "everybody" : [], users: [] };
  return { groups: people.groups.map(({ id }) => id), users: people.users.map(({ id }) => id) };
}
