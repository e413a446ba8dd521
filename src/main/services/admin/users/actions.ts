import { createUser } from "./create";
import { deleteUsers } from "./delete";
import { editUsers, setActive } from "./edit";
import { listUsers } from "./list";
import { resetPassword } from "./reset-password";

export const userActions = {
  list: listUsers,
  create: createUser,
  edit: editUsers,
  setActive,
  resetPassword,
  delete: deleteUsers,
};
