import { defineGroup } from "../../definition";
import add from "./add";
import cancel from "./cancel";
import free from "./free";
import list from "./list";

export default defineGroup({
  name: "booking",
  group: "Desktops",
  summary: "Book GPUs ahead, and list or cancel your bookings",
  description: "To book from now, use `isard start --book`.",
  defaultSubcommand: "list",
  subcommands: [list, free, add, cancel],
});
