import { router } from "./trpc";

export const desktopsRouter = router({});
