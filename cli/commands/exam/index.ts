import { defineGroup } from "../../definition";
import cancel from "./cancel";
import extend from "./extend";
import finish from "./finish";
import keepTime from "./keep-time";
import resume from "./resume";
import start from "./start";
import status from "./status";

export default defineGroup({
  name: "exam",
  group: "Teaching",
  summary: "Run a timed exam in a class, from the hand-out to the marks",
  description: "The server cannot schedule anything, so this computer keeps the time. Leave it on, awake and online.",
  defaultSubcommand: "status",
  subcommands: [start, status, extend, finish, resume, cancel, keepTime],
});
