import { router } from "./trpc";

export const sshRouter = router({});
