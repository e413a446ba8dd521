import { stockPictures } from "../state/pictures";
import { type ApiRoute, forUser } from "./route";
import { listedPicture } from "./shapes/common";

/** The route is the same in both generations. */
export const pictureRoutes: ApiRoute[] = [
  forUser("GET /images/desktops/stock", () => stockPictures().map(listedPicture)),
];
