import { defineGroup } from "../../definition";
import apply from "./apply";
import bastion from "./bastion";
import collect from "./collect";
import create from "./create";
import deleteCommand from "./delete";
import edit from "./edit";
import exportCommand from "./export";
import extend from "./extend";
import handOut from "./hand-out";
import hide from "./hide";
import inventory from "./inventory";
import links from "./links";
import list from "./list";
import reset from "./reset";
import restart from "./restart";
import roster from "./roster";
import show from "./show";
import start from "./start";
import stop from "./stop";
import sync from "./sync";
import teachers from "./teachers";
import unhide from "./unhide";
import view from "./view";

export default defineGroup({
  name: "deployment",
  aliases: ["class"],
  group: "Teaching",
  summary: "Run a class: the same desktops for each student",
  description: "To run a command in a class, see --deployment in `isard exec`.",
  defaultSubcommand: "list",
  subcommands: [
    list,
    show,
    create,
    apply,
    exportCommand,
    edit,
    start,
    stop,
    restart,
    extend,
    handOut,
    collect,
    hide,
    unhide,
    sync,
    roster,
    teachers,
    view,
    reset,
    links,
    bastion,
    inventory,
    deleteCommand,
  ],
});
