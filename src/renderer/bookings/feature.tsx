import { CalendarClock } from "lucide-react";
import type { Feature } from "../layout";
import { BookingsPage } from "./bookings-page";

export const feature: Feature = {
  pages: [
    {
      route: "bookings",
      Component: BookingsPage,
      sidebar: { labels: "bookings", icon: CalendarClock, order: 50 },
    },
  ],
};
