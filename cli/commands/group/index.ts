import { defineGroup } from "../../definition";
import code from "./code";
import create from "./create";
import deleteCommand from "./delete";
import list from "./list";
import members from "./members";
import quota from "./quota";
import { disable, enable } from "./set-active";

export default defineGroup({
  name: "group",
  group: "Managing a school",
  summary: "Manage groups, registration codes and quotas",
  description: "These commands need the role `manager`.",
  defaultSubcommand: "list",
  subcommands: [list, create, members, code, quota, disable, enable, deleteCommand],
});
