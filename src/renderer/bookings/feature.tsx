import { CalendarClock } from "lucide-react";
import { useOpenDialog } from "../components";
import { useLabels } from "../i18n";
import type { Feature } from "../layout";
import { BookAheadDialog } from "./book-ahead-dialog";
import { BookingsPage } from "./bookings-page";

export const feature: Feature = {
  pages: [
    {
      route: "bookings",
      Component: BookingsPage,
      sidebar: { labels: "bookings", icon: CalendarClock, order: 50 },
    },
  ],
  useDesktopActions() {
    const t = useLabels("bookAhead");
    const openDialog = useOpenDialog();
    return ({ id, needsBooking, deploymentId }) => {
      if (!needsBooking || deploymentId !== null) return [];
      const run = (): void => openDialog((close) => <BookAheadDialog id={id} onClose={close} />);
      return [{ id: "book-ahead", place: "power", order: 55, icon: CalendarClock, label: `${t("title")}…`, run }];
    };
  },
};
