import { UserCog } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";

const UsersPage = lazy(async () => ({ default: (await import("./users-page")).UsersPage }));

export const feature: Feature = {
  pages: [
    {
      route: "users",
      Component: UsersPage,
      sidebar: { labels: "users", icon: UserCog, order: 55, permission: "manage-users" },
    },
  ],
};
