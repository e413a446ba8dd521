import type { Named, Role } from "../../../common/model";

/** Who a token speaks for. */
export interface TokenUser extends Named {
  role: Role;
  categoryId: string;
}

export interface Claims {
  /** `login`, `external` for an API key, or the step that is still due. */
  type: string;
  /** In epoch milliseconds, by the server's clock. */
  expiresAt: number | undefined;
  user: TokenUser | undefined;
  /** What a `category-select` token offers. */
  categories: Named[];
  /** Of a token that has no user yet. */
  categoryId: string | undefined;
}

export type Json = Readonly<Record<string, unknown>>;

/** Anything that is not a JSON object reads as an empty one. Sign-in runs before every command, so it loads no zod. */
export function parseObject(text: string): Json {
  return asObject(parseJson(text));
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function asObject(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

export function asNamedList(value: unknown): Named[] {
  return (Array.isArray(value) ? value : []).map(asObject).flatMap((item) => {
    const id = asText(item.id);
    return id ? [{ id, name: asText(item.name) ?? id }] : [];
  });
}

/** Reads a token without checking its signature, which only the server can. Undefined for any other text. */
export function readClaims(token: string): Claims | undefined {
  const payload = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token)?.[1];
  const claims = parseObject(Buffer.from(payload ?? "", "base64url").toString());
  if (Object.keys(claims).length === 0) return undefined;
  const data = asObject(claims.data);
  const id = asText(data.user_id);
  const role = asText(data.role_id) ?? "user";
  return {
    type: asText(claims.type) ?? "login",
    expiresAt: typeof claims.exp === "number" ? claims.exp * 1000 : undefined,
    user: id ? { id, name: asText(data.name) ?? id, role, categoryId: asText(data.category_id) ?? "" } : undefined,
    categories: asNamedList(claims.categories),
    categoryId: asText(claims.category_id),
  };
}

/** The server's clock minus ours, from a reply's `Date`, which is cut to the second. */
export function clockOffsetOf(headers: { date?: string }): number | undefined {
  const offset = Date.parse(headers.date ?? "") + 500 - Date.now();
  if (Number.isNaN(offset)) return undefined;
  return Math.abs(offset) < 1500 ? 0 : offset;
}
