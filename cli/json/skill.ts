import type { InstalledSkill } from "../../src/main/services";

export function skillJson(content: string) {
  return { content };
}

export function installedSkillJson({ path, backup }: InstalledSkill) {
  return { path, backup };
}
