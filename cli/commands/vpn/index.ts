import { defineGroup } from "../../definition";
import config from "./config";
import reset from "./reset";

export default defineGroup({
  name: "vpn",
  group: "Account",
  summary: "Get or renew your WireGuard file, which reaches your desktops without the bastion",
  subcommands: [config, reset],
});
