import { defineGroup } from "../../definition";
import add from "./add";
import list from "./list";
import remove from "./remove";
import use from "./use";

export default defineGroup({
  name: "profile",
  group: "Account",
  summary: "Keep several servers and accounts",
  defaultSubcommand: "list",
  subcommands: [list, add, use, remove],
});
