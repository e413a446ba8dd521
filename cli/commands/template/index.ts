import { defineGroup } from "../../definition";
import create from "./create";
import deleteCommand from "./delete";
import duplicate from "./duplicate";
import edit from "./edit";
import list from "./list";
import promote from "./promote";
import share from "./share";
import toDesktop from "./to-desktop";

export default defineGroup({
  name: "template",
  group: "Teaching",
  summary: "List, make, change and share templates",
  defaultSubcommand: "list",
  subcommands: [list, create, promote, duplicate, toDesktop, edit, share, deleteCommand],
});
