import { CalendarClock } from "lucide-react";
import type { Feature } from "../layout";
import { BookingsPage } from "./bookings-page";
import { bookingStrings } from "./strings";

export const feature: Feature = {
  pages: [
    {
      route: "bookings",
      Component: BookingsPage,
      sidebar: { label: bookingStrings.title, icon: CalendarClock, order: 50 },
    },
  ],
};
