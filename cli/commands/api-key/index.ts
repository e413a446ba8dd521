import { defineGroup } from "../../definition";
import deleteCommand from "./delete";
import show from "./show";

export default defineGroup({
  name: "api-key",
  group: "Account",
  summary: "See or delete your API key",
  defaultSubcommand: "show",
  subcommands: [show, deleteCommand],
});
