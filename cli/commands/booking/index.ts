import { defineGroup } from "../../definition";
import cancel from "./cancel";
import list from "./list";

export default defineGroup({
  name: "booking",
  group: "Desktops",
  summary: "List or cancel your GPU bookings",
  description: "To make one, use `isard start --book`.",
  defaultSubcommand: "list",
  subcommands: [list, cancel],
});
