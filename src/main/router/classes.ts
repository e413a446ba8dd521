import { router } from "./trpc";

export const classesRouter = router({});
