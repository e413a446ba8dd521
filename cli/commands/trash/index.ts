import { defineGroup } from "../../definition";
import deleteCommand from "./delete";
import list from "./list";
import restore from "./restore";

export default defineGroup({
  name: "trash",
  group: "Desktops",
  summary: "List, restore or delete what is in the trash",
  defaultSubcommand: "list",
  subcommands: [list, restore, deleteCommand],
});
