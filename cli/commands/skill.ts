import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import { installedSkillJson, skillJson } from "../json/skill";

export default defineCommandWithoutAccount({
  name: "skill",
  group: "Tools",
  summary: "Print or install the instructions for coding agents",
  description:
    "The instructions are a SKILL.md in the Agent Skills format. They tell an agent how to run isard, and what " +
    "it must ask you first. Installing keeps a different file that was there as SKILL.md.bak.",
  flags: {
    install: {
      value: "folder",
      help: "Save it as isard/SKILL.md in this skills folder",
      complete: "file",
      single: true,
    },
    json: jsonFlag,
  },
  examples: [["isard skill --install .agents/skills", "Install it for the agents that work on this project"]],
  async run({ services, io }, _args, flags) {
    const skill = await services.loadSkill();
    if (flags.install === undefined) {
      const content = await skill.read();
      return io.print(skillJson(content), content.trimEnd());
    }
    const installed = await skill.install({ folder: flags.install });
    io.print(installedSkillJson(installed));
    if (io.json) return;
    io.success(`Installed ${installed.path}.`);
    if (installed.backup) io.note(`The file that was there is now ${installed.backup}.`);
  },
});
