import { defineGroup } from "../../definition";
import list from "./list";
import set from "./set";
import show from "./show";

export default defineGroup({
  name: "picture",
  group: "Desktops",
  summary: "Choose or upload the picture on a desktop's card",
  defaultSubcommand: "list",
  subcommands: [list, show, set],
});
