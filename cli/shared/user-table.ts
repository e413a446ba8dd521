import type { Column } from "../io/table";
import type { UserJson } from "../json/user";

export const USER_COLUMNS: Column<UserJson>[] = [
  { header: "User name", value: ({ username }) => username, whole: true },
  { header: "Name", value: ({ name }) => name },
  { header: "Role", value: ({ role }) => role, whole: true },
  { header: "Groups", value: ({ group, secondaryGroups }) => [group, ...secondaryGroups].join(", ") },
  { header: "E-mail", value: ({ email }) => email ?? "" },
  { header: "State", value: ({ active }) => (active ? "active" : "disabled"), whole: true },
];
