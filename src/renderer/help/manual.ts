import type { Language } from "../../common/messages/languages";
import type { Role } from "../../common/model";
import { can } from "../../common/permissions";

/**
 * Keys the result of a glob by each file's path in the project, such as `docs/glossary.md`. The globs take no type
 * argument, since with one Vitest would cache this module and miss new pages.
 */
function byProjectPath(files: Record<string, unknown>): Map<string, string> {
  return new Map(Object.entries(files).map(([path, value]) => [path.replace("../../../", ""), String(value)]));
}

/** The manual's pages and every file that they link to. The build reads them from the project, so there is no copy. */
const TEXTS = byProjectPath(
  import.meta.glob(
    ["../../../*.md", "../../../{docs,skills}/**/*.md", "../../../examples/**/*", "../../../schemas/*.json"],
    { eager: true, query: "?raw", import: "default" },
  ),
);
const IMAGES = byProjectPath(
  import.meta.glob("../../../docs/images/*.png", { eager: true, query: "?url", import: "default" }),
);

/** A page of the manual, and a heading in it or "". */
export interface ManualLink {
  path: string;
  anchor: string;
}

export const PAGE_PATHS = [...TEXTS.keys()];

/** Returns a page as Markdown. An example file becomes one code block, as does a page's front matter. */
export function markdownOf(path: string): string {
  const text = TEXTS.get(path) ?? "";
  if (path.endsWith(".md")) return text.replace(/^---\r?\n(.*?\n)---/s, "```\n$1```");
  return `# ${path.split("/").at(-1)}\n\n~~~~\n${text.trimEnd()}\n~~~~`;
}

export function titleOf(path: string): string {
  return /^# (.+)/m.exec(markdownOf(path))?.[1] ?? path;
}

export function languageOf(path: string): string {
  return /^docs\/(ca|es)\//.exec(path)?.[1] ?? "en";
}

function resolve(from: string, href: string): ManualLink {
  const { pathname, hash } = new URL(href, `file:///${from}`);
  return { path: decodeURIComponent(pathname.slice(1)), anchor: decodeURIComponent(hash.slice(1)) };
}

/** Returns where a relative link leads, or undefined if the app lacks that file. */
export function linkTarget(from: string, href: string): ManualLink | undefined {
  const target = resolve(from, href);
  return TEXTS.has(target.path) ? target : undefined;
}

export function imageUrl(from: string, src: string): string | undefined {
  return IMAGES.get(resolve(from, src).path);
}

/** Returns the guides, with the one for the role first. A guide that is not translated is in English. */
export function guidesFor(role: Role | undefined, language: Language): [string, ...string[]] {
  const pathOf = (name: string): string =>
    TEXTS.has(`docs/${language}/${name}.md`) ? `docs/${language}/${name}.md` : `docs/guides/${name}.md`;
  const [student, teacher, administrator] = [pathOf("student"), pathOf("teacher"), pathOf("administrator")];
  if (role && can({ role }, "manage-users")) return [administrator, teacher, student];
  return role && can({ role }, "manage-classes")
    ? [teacher, student, administrator]
    : [student, teacher, administrator];
}

export const HELP_PAGES = ["docs/troubleshooting.md", "docs/glossary.md"];

export const REFERENCE_PAGES = [
  ...PAGE_PATHS.filter((path) => path.startsWith("docs/reference/")),
  "docs/commands.md",
].sort((a, b) => titleOf(a).localeCompare(titleOf(b), "en"));
