import { SCRIPTS } from "../completion/scripts";
import { defineCommandWithoutAccount } from "../definition";

export default defineCommandWithoutAccount({
  name: "completion",
  group: "Tools",
  summary: "Print a script that makes the Tab key complete isard",
  description:
    "It completes commands, flags, and the names of desktops, templates and profiles. Names come from a cache that " +
    "each listing refreshes; when none fits, the server gets one second to answer. It never signs in.",
  arguments: { shell: { usage: "<shell>", help: "Your shell", choices: ["bash", "zsh", "fish", "powershell"] } },
  examples: [
    ["echo 'eval \"$(isard completion bash)\"' >> ~/.bashrc", "For bash"],
    ["echo 'eval \"$(isard completion zsh)\"' >> ~/.zshrc", "For zsh"],
    ["isard completion fish > ~/.config/fish/completions/isard.fish", "For fish"],
    ["Add-Content $PROFILE 'isard completion powershell | Out-String | Invoke-Expression'", "For PowerShell"],
  ],
  async run({ io }, { shell }) {
    io.write(SCRIPTS[shell]);
  },
});
