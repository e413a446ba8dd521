import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useTRPCClient } from "../api/trpc";
import { Button, FlexRow, Section, useShowError, useToast } from "../components";
import { useLabels } from "../i18n";

export function KeySettings(): ReactNode {
  const t = useLabels("ssh");
  const { keys } = useTRPCClient().ssh;
  const withdraw = async (): Promise<string> => t("withdrawn", { count: (await keys.withdraw.mutate()).desktops });
  return (
    <Section title={t("ssh")} description={t("sshHint")}>
      <FlexRow>
        <ActionButton label={t("publish")} run={() => keys.publish.mutate().then(() => t("published"))} />
        <ActionButton label={t("withdraw")} run={withdraw} />
        <ActionButton label={t("forgetHost")} run={() => keys.forgetHost.mutate().then(() => t("forgotten"))} />
      </FlexRow>
    </Section>
  );
}

/** A button that runs an action. `run` resolves to the text of the success toast. */
function ActionButton({ label, run }: { label: string; run: () => Promise<string> }): ReactNode {
  const toast = useToast();
  const { mutate, isPending } = useMutation({
    mutationFn: run,
    onSuccess: (title) => toast({ tone: "success", title }),
    onError: useShowError(label),
  });
  return (
    <Button busy={isPending} onClick={() => mutate()}>
      {label}
    </Button>
  );
}
