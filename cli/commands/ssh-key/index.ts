import { defineGroup } from "../../definition";
import forgetHost from "./forget-host";
import publish from "./publish";
import show from "./show";
import unpublish from "./unpublish";
import withdraw from "./withdraw";

export default defineGroup({
  name: "ssh-key",
  group: "Inside a desktop",
  summary: "Manage your SSH key and the bastion's",
  defaultSubcommand: "show",
  subcommands: [show, publish, unpublish, withdraw, forgetHost],
});
