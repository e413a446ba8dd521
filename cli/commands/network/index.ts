import { defineGroup } from "../../definition";
import list from "./list";

export default defineGroup({
  name: "network",
  group: "Teaching",
  summary: "List the networks that a desktop can be connected to",
  defaultSubcommand: "list",
  subcommands: [list],
});
