import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { openedViewerJson } from "../json/viewer";
import { showInWindow } from "../shared/window";

export default defineCommand({
  name: "view",
  group: "Inside a desktop",
  summary: "Open a desktop's screen, starting it if need be",
  description:
    "SPICE needs virt-viewer, which Isard offers to install, and RDP a Remote Desktop client. The viewers " +
    "vnc and browser-rdp need nothing: they open in the app if that is installed, else in your browser. A viewer " +
    "that you name is remembered for that desktop.",
  arguments: { name: { usage: "[name]", help: "The desktop's name or id", complete: "desktop" } },
  flags: {
    viewer: { value: "kind", help: "The viewer to use", choices: ["spice", "rdp", "vnc", "browser-rdp"] },
    install: { help: "Install virt-viewer if it is missing, without asking", negation: "Never install virt-viewer" },
    timeout: timeoutFlag(120, "How long to wait for the desktop to start"),
    json: jsonFlag,
  },
  examples: [
    ["isard view fedora", "Open its screen"],
    ["isard view fedora --viewer vnc", "On a computer without virt-viewer"],
    ["isard view windows --viewer browser-rdp", "By RDP, without a client"],
  ],
  async run(context, { name }, flags) {
    const { account, io } = context;
    const { viewers } = await account.loadViewers();
    const input = { desktop: { name }, viewer: flags.viewer, install: flags.install, timeoutSeconds: flags.timeout };
    const { desktop, viewer } = await io.withProgress((ctx) => viewers.open(input, ctx));
    const result = openedViewerJson(desktop, viewer);
    const id = encodeURIComponent(desktop.id);
    if (viewer === "vnc") return showInWindow(context, `/console/${id}`, result);
    if (viewer === "browser-rdp") return showInWindow(context, `/rdp/${id}`, result);
    io.print(result);
    if (!io.json) io.success(`Opened "${desktop.name}".`);
  },
});
