import { router } from "./trpc";

export const seedsRouter = router({});
