import { listUsers } from "./list";

export const userActions = { list: listUsers };
