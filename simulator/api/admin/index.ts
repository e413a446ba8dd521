import type { ApiRoute } from "../route";
import { v3CategoryRoutes, v4CategoryRoutes } from "./category";
import { v3GroupRoutes, v4GroupRoutes } from "./groups";
import { v3UserRoutes, v4UserRoutes } from "./users";

export const v3AdminRoutes: readonly ApiRoute[] = [...v3UserRoutes, ...v3GroupRoutes, ...v3CategoryRoutes];
export const v4AdminRoutes: readonly ApiRoute[] = [...v4UserRoutes, ...v4GroupRoutes, ...v4CategoryRoutes];
