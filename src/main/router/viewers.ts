import { router } from "./trpc";

export const viewersRouter = router({});
