import { MAX_PORT } from "../../../src/common/limits";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { classBastionJson } from "../../json/class";
import { classArgument } from "./flags";

const PORT = { value: "port", number: { min: 1, max: MAX_PORT, integer: true } } as const;
const SWITCH = { value: "state", choices: ["on", "off"] } as const;

const isOn = (state: string | undefined): boolean | undefined => (state === undefined ? undefined : state === "on");

export default defineCommand({
  name: "bastion",
  summary: "Show or set SSH and web sharing for every desktop of a class",
  description: "`isard ssh` and `exec` do not need this: they turn SSH on for a desktop when they connect.",
  arguments: { name: classArgument },
  flags: {
    ssh: { ...SWITCH, help: "SSH through the bastion" },
    web: { ...SWITCH, help: "A public address for each desktop's web server" },
    sshPort: { ...PORT, help: "The guests' port for SSH" },
    httpPort: { ...PORT, help: "The guests' port for http://" },
    httpsPort: { ...PORT, help: "The guests' port for https://" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [["isard deployment bastion networks --web on --http-port 8080", "Publish every student's web project"]],
  async run({ account, io, ctx }, { name }, { ssh, web, sshPort, httpPort, httpsPort, yes }) {
    const { classBastion } = await (await account.loadGuests()).loadBastionSettings();
    const change = { ssh: isOn(ssh), web: isOn(web), sshPort, httpPort, httpsPort };
    const state = await classBastion({ class: { name }, change, confirmed: yes }, ctx);
    const off = "not on for the whole class";
    const lines = [
      `SSH: ${state.ssh ? `on, to port ${state.sshPort}` : off}`,
      `Web: ${state.web ? `on, to ports ${state.httpPort} and ${state.httpsPort}` : off}`,
    ];
    io.print(classBastionJson(state), lines.join("\n"));
  },
});
