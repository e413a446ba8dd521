import type { ShellContext } from "./shell-context";
import { Exit, nothing } from "./streams";
import type { Part, Word } from "./syntax";

const longestSubstitution = 1024 * 1024;

function valueOfVariable(shell: ShellContext, expression: string): string {
  const [name = "", fallback = ""] = expression.split(/:?-(.*)/s);
  const args = shell.parameters.slice(1);
  if (name === "?") return String(shell.status);
  if (name === "#") return String(args.length);
  if (name === "@" || name === "*") return args.join(" ");
  return (/^\d+$/.test(name) ? shell.parameters[Number(name)] : shell.variables.get(name)) || fallback;
}

async function textOf(shell: ShellContext, part: Part): Promise<string> {
  if ("text" in part) return part.text;
  if ("variable" in part) return valueOfVariable(shell, part.variable);
  let output = "";
  const write = async (bytes: Buffer): Promise<void> => {
    output += bytes;
    if (output.length > longestSubstitution) throw new Exit(1);
  };
  await shell.inSubshell((subshell) => subshell.run(part.script), [[1, { ...nothing, write }]]);
  return output.replace(/\n+$/, "");
}

export async function expandToText(shell: ShellContext, word: Word): Promise<string> {
  let text = "";
  for (const part of word) text += await textOf(shell, part);
  return text;
}

/** Turns words into arguments. What an unquoted variable or substitution gives is split at blanks. */
export async function expand(shell: ShellContext, words: Word[]): Promise<string[]> {
  const args: string[] = [];
  for (const word of words) {
    if (word.some((part) => "variable" in part && part.variable === "@")) {
      args.push(...shell.parameters.slice(1));
      continue;
    }
    const fields = [""];
    for (const part of word) {
      const text = await textOf(shell, part);
      const [first, ...others] = part.quoted || "text" in part ? [text] : text.split(/\s+/);
      fields.push(`${fields.pop()}${first}`, ...others);
    }
    args.push(...(word.some(({ quoted }) => quoted) ? fields : fields.filter(Boolean)));
  }
  return args;
}
