import { IsardError } from "../../../common/errors";

export type FieldValue = string | number | boolean | null;
export type RequestField = readonly [key: string, value: FieldValue | undefined];

type Tree = Record<string, unknown>;

/** Splits `key=value`. A lone `key[]` is an empty list, and has no value. */
export function splitField(text: string): [key: string, value: string | undefined] {
  const [, key, value] = /^([^=[\]]+(?:\[[^=[\]]*\])*)(?:=(.*))?$/s.exec(text) ?? [];
  if (key === undefined || (value === undefined && !key.endsWith("[]"))) throw new IsardError("api-field-malformed");
  return [key, value];
}

/** Converts text to a boolean, null or a number. A number is taken only when nothing is lost, so `007` stays text. */
export function typedValue(text: string): FieldValue {
  if (text === "true" || text === "false") return text === "true";
  if (text === "null") return null;
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/**
 * Builds a JSON object from fields. `a[b]` nests and `a[]` adds to a list. `a[][b]` fills the list's last object, until
 * that has a `b`.
 */
export function nestFields(fields: readonly RequestField[]): Tree {
  const root = newTree();
  for (const [key, value] of fields) {
    const [name = "", ...steps] = key.replaceAll("]", "").split("[");
    if (!place(root, name, steps, value)) throw new IsardError("api-field-clash", { key });
  }
  return root;
}

/** Puts a value into the tree. It returns false when something else is there already. */
function place(tree: Tree, name: string, [step, ...rest]: string[], value: FieldValue | undefined): boolean {
  if (step === undefined) {
    if (name in tree) return false;
    tree[name] = value;
    return true;
  }
  if (!(name in tree)) tree[name] = step === "" ? [] : newTree();
  const branch = tree[name];
  if (step !== "") return isTree(branch) && place(branch, step, rest, value);
  if (!Array.isArray(branch)) return false;
  const [inner, ...deeper] = rest;
  if (inner === undefined) {
    if (value !== undefined) branch.push(value);
    return true;
  }
  const last: unknown = branch.at(-1);
  if (isTree(last) && place(last, inner, deeper, value)) return true;
  const item = newTree();
  branch.push(item);
  return inner !== "" && place(item, inner, deeper, value);
}

/** Makes an object without a prototype, so that `__proto__` and `constructor` are keys like any other. */
function newTree(): Tree {
  return Object.create(null);
}

function isTree(value: unknown): value is Tree {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
