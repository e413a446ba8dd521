import { router } from "./trpc";

export const updatesRouter = router({});
