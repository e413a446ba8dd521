import { defineGroup } from "../../definition";
import config from "./config";
import reset from "./reset";

export default defineGroup({
  name: "vpn",
  group: "Account",
  summary: "Get or renew the WireGuard file that connects you to your desktops",
  subcommands: [config, reset],
});
