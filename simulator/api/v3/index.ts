import { v3DiskRoutes } from "../disks";
import { pictureRoutes } from "../pictures";
import type { ApiRoute } from "../route";
import { accountRoutes } from "./account";
import { accountSettingsRoutes } from "./account-settings";
import { bastionRoutes } from "./bastion";
import { bookingRoutes } from "./bookings";
import { deploymentRoutes } from "./deployments";
import { desktopRoutes } from "./desktops";
import { directLinkRoutes } from "./direct-links";
import { mediaRoutes } from "./media";
import { recycleBinRoutes } from "./recycle-bin";
import { templateRoutes } from "./templates";

export const v3Routes: readonly ApiRoute[] = [
  ...accountRoutes,
  ...accountSettingsRoutes,
  ...bastionRoutes,
  ...desktopRoutes,
  ...templateRoutes,
  ...mediaRoutes,
  ...v3DiskRoutes,
  ...bookingRoutes,
  ...directLinkRoutes,
  ...pictureRoutes,
  ...recycleBinRoutes,
  ...deploymentRoutes,
];
