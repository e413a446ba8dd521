import { Document, isScalar, isSeq, visit } from "yaml";
import * as z from "zod/mini";
import { type Lab, MAX_LAB_MACHINES } from "../../../common/labs";
import { MAX_DESCRIPTION_LENGTH, MIN_MEMORY_GIB, NAME_LENGTH } from "../../../common/limits";
import { invalidFile } from "../yaml/problems";
import { hasCurlyQuotes } from "../yaml/typing-mistakes";
import { formatKey, parseYamlFileLeniently, readYamlText } from "../yaml/yaml-file";
import type { LabSource } from "./problems";

/** Gives a key the help text that editors show. */
function described<T extends z.ZodMiniType>(schema: T, description: string): T {
  return schema.check(z.describe(description));
}

const text = z.string().check(z.minLength(1));
const names = (description: string) => described(z.optional(z.array(text)), description);

const machine = z.strictObject({
  template: described(text, "The template's name or id. It cannot be changed later."),
  vcpus: described(z.optional(z.int().check(z.gte(1))), "Virtual CPUs. By default, the template's."),
  memory: described(z.optional(z.number().check(z.gte(MIN_MEMORY_GIB))), "Memory in GiB. By default, the template's."),
  networks: names("A network for each card, in order, from `isard network list`. By default, the template's."),
});

const labSchema = z.strictObject({
  format: described(formatKey, "The version of this file format."),
  name: described(text, `The class's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters.`),
  description: described(z.nullish(z.string()), `Up to ${MAX_DESCRIPTION_LENGTH} characters.`),
  students: described(
    z.strictObject({ groups: names("Groups, by name or id."), users: names("Students, by user name, name or id.") }),
    "Who gets the machines. Whoever is taken out loses them for good.",
  ),
  coTeachers: names("Teachers who may also run the class. By default, none."),
  visible: described(z.optional(z.boolean()), "Whether students see their machines. By default, true."),
  studentsMayReset: described(z.optional(z.boolean()), "Whether students may reset a machine. By default, false."),
  machines: described(
    z.record(z.string(), machine),
    `Each student's machines, up to ${MAX_LAB_MACHINES}. A key has letters, digits, - and _.`,
  ),
});

/** The JSON Schema of a lab file, for editors. */
export function labJsonSchema(): object {
  return { ...z.toJSONSchema(labSchema, { target: "draft-7", io: "input" }), title: "Isard lab file" };
}

export async function readLabFile(path: string): Promise<LabSource> {
  return parseLabFile(await readYamlText(path), path);
}

/** Parses a lab file and fills in its defaults. Unknown keys are reported later, with what the server objects to. */
export function parseLabFile(content: string, path: string): LabSource {
  const { value, lineOf, unknownKeys } = parseYamlFileLeniently(content, path, labSchema);
  const { name, description, students, coTeachers = [], visible = true, studentsMayReset = false } = value;
  const machines = Object.entries(value.machines)
    // An object lists keys that are numbers first, whatever their place in the file.
    .sort(([a], [b]) => lineOf(["machines", a]) - lineOf(["machines", b]))
    .map(([key, settings]) => ({ name: key, ...settings }));
  const roster = { groups: students.groups ?? [], users: students.users ?? [] };
  return {
    lab: { name, description: description ?? "", students: roster, coTeachers, visible, studentsMayReset, machines },
    isVisibleByDefault: value.visible === undefined,
    throwIfInvalid(problems) {
      const all = [...unknownKeys, ...problems.map(({ keys, error }) => ({ line: lineOf(keys), error }))];
      if (all.length > 0) throw invalidFile(path, all);
    },
  };
}

export function formatLabFile({ machines, ...lab }: Lab): string {
  const { name, description, students, coTeachers, visible, studentsMayReset } = lab;
  const document = new Document(
    {
      format: 1,
      name,
      description: description || undefined,
      students,
      coTeachers,
      visible,
      studentsMayReset,
      machines: new Map(
        machines.map(({ name, template, vcpus, memory, networks }) => [name, { template, vcpus, memory, networks }]),
      ),
    },
    { aliasDuplicateObjects: false },
  );
  // Short lists take one line. A long one has a line for each name, so that its changes are easy to read in git.
  visit(document, (_, node) => {
    if (isSeq(node)) node.flow = node.items.length <= 5;
    // The reader refuses bare curly quotes, and keeps a no-break space only if it is escaped.
    if (isScalar(node) && (hasCurlyQuotes(`${node.value}`) || `${node.value}`.includes("\u00a0")))
      node.type = "QUOTE_DOUBLE";
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).replaceAll("\u00a0", "\\_");
}
