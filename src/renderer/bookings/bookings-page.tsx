import { useQuery } from "@tanstack/react-query";
import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Button,
  DataTable,
  type DataTableColumn,
  EmptyState,
  Loaded,
  Page,
  useOpenDialog,
  useShowErrorAbout,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { useCan } from "../layout";
import { BookAheadDialog } from "./book-ahead-dialog";

type Booking = Outputs["desktops"]["bookings"]["list"][number];

export function BookingsPage(): ReactNode {
  const t = useLabels("bookings");
  const formats = useFormats();
  const tAhead = useLabels("bookAhead");
  const can = useCan();
  const openDialog = useOpenDialog();
  const { bookings } = useTRPC().desktops;
  const list = useQuery(bookings.list.queryOptions(undefined, { staleTime: 0 }));
  const client = useTRPCClient();
  const showErrorAbout = useShowErrorAbout();
  const cancel = ({ id, name }: Booking): Promise<unknown> =>
    client.desktops.bookings.cancel.mutate({ id }).then(() => list.refetch(), showErrorAbout(name));
  const columns: DataTableColumn<Booking>[] = [
    { header: tAhead("what"), kind: "grow", cell: ({ name }) => name },
    { header: t("from"), cell: ({ start }) => formats.when(start) },
    { header: t("until"), cell: ({ end }) => formats.when(end) },
    {
      header: t("actions"),
      kind: "actions",
      cell: (booking) =>
        can("cancel-booking", booking) && (
          <Button size="small" onClick={() => cancel(booking)}>
            {t("cancel")}
          </Button>
        ),
    },
  ];
  const empty = (
    <EmptyState icon={CalendarClock} title={t("empty")}>
      {t("emptyHint")}
    </EmptyState>
  );
  const bookAhead = (
    <Button variant="primary" onClick={() => openDialog((close) => <BookAheadDialog onClose={close} />)}>
      {tAhead("title")}
    </Button>
  );
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={bookAhead}>
      <Loaded query={list}>
        {(rows) => (rows.length > 0 ? <DataTable label={t("title")} columns={columns} rows={rows} /> : empty)}
      </Loaded>
    </Page>
  );
}
