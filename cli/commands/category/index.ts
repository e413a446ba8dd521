import { defineGroup } from "../../definition";
import deleteCommand from "./delete";
import { lists } from "./list";
import stop from "./stop";
import transfer from "./transfer";

export default defineGroup({
  name: "category",
  group: "Managing a school",
  summary: "List, clean up or transfer what all users own",
  description: "These commands need the role `manager`.",
  defaultSubcommand: "desktops",
  subcommands: [...lists, stop, deleteCommand, transfer],
});
