import { defineGroup } from "../../definition";
import create from "./create";
import deleteCommand from "./delete";
import disable from "./disable";
import edit from "./edit";
import enable from "./enable";
import importCommand from "./import";
import list from "./list";
import password from "./password";

export default defineGroup({
  name: "user",
  group: "Managing a school",
  summary: "List, create, import and change the school's users",
  description: "These commands need the role `manager`.",
  defaultSubcommand: "list",
  subcommands: [list, create, importCommand, edit, password, disable, enable, deleteCommand],
});
