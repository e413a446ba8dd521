import { type ReactNode, useState } from "react";
import type { Named } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Banner, FormDialog, SelectField, useDialogMutation, useFailureToast, useToast } from "../components";
import { useFormats, useLabels } from "../i18n";

const DURATIONS = [30, 60, 120, 180, 240];

export function BookingDialog({
  desktops,
  onClose,
}: {
  desktops: Named[];
  onClose: (booked: boolean) => void;
}): ReactNode {
  const t = useLabels("bookings");
  const client = useTRPCClient();
  const toast = useToast();
  const failureToast = useFailureToast();
  const formats = useFormats();
  const [minutes, setMinutes] = useState("60");
  // The desktops that have not started yet. After a partial failure, the dialog offers only these again.
  const [waiting, setWaiting] = useState(desktops);
  const book = useDialogMutation(client.desktops.start.mutate, {
    onSuccess(results) {
      const started = results.filter(({ error }) => !error);
      if (started.length === results.length) return onClose(true);
      if (started.length > 0) toast({ tone: "success", title: t("started", { names: namesOf(started) }) });
      setWaiting(results.filter(({ error }) => error));
    },
  });
  const namesOf = (items: Named[]): string => formats.list(items.map(({ name }) => name));
  const failures = book.data?.flatMap(({ name, error }) => (error ? [{ name, error }] : [])) ?? [];
  const failure = failures.length > 0 && failureToast(failures);
  const options = DURATIONS.map((count) => ({
    value: String(count),
    label: count < 60 ? t("minutes", { count }) : t("hours", { count: count / 60 }),
  }));
  return (
    <FormDialog
      title={t("needed")}
      description={t("neededHint", { names: namesOf(waiting) })}
      submitLabel={t("book")}
      busy={book.isPending}
      error={book.error}
      onSubmit={() => book.mutate({ ids: waiting.map(({ id }) => id), bookMinutes: Number(minutes) })}
      onClose={() => onClose(false)}
    >
      <SelectField label={t("duration")} options={options} value={minutes} onChange={setMinutes} />
      {failure && (
        <Banner tone="danger" title={failure.details?.join(" ") ?? failure.title}>
          {failure.body}
        </Banner>
      )}
    </FormDialog>
  );
}
