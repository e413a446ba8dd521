import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Named } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { FormDialog, SelectField } from "../components";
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
  const names = useFormats().list(desktops.map(({ name }) => name));
  const [minutes, setMinutes] = useState("60");
  const book = useMutation({
    async mutationFn() {
      const results = await client.desktops.start.mutate({
        ids: desktops.map(({ id }) => id),
        bookMinutes: Number(minutes),
      });
      const failure = results.find(({ error }) => error)?.error;
      if (failure) throw failure;
    },
    onSuccess: () => onClose(true),
  });
  const options = DURATIONS.map((count) => ({
    value: String(count),
    label: count < 60 ? t("minutes", { count }) : t("hours", { count: count / 60 }),
  }));
  return (
    <FormDialog
      title={t("needed")}
      description={t("neededHint", { names })}
      submitLabel={t("book")}
      busy={book.isPending}
      error={book.error}
      onSubmit={book.mutate}
      onClose={() => onClose(false)}
    >
      <SelectField label={t("duration")} options={options} value={minutes} onChange={setMinutes} />
    </FormDialog>
  );
}
