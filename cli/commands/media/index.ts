import { defineGroup } from "../../definition";
import add from "./add";
import deleteCommand from "./delete";
import list from "./list";
import retry from "./retry";
import share from "./share";

export default defineGroup({
  name: "media",
  group: "Teaching",
  summary: "List, add, share and delete ISO images",
  defaultSubcommand: "list",
  subcommands: [list, add, retry, share, deleteCommand],
});
