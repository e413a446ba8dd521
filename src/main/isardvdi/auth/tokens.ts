import type { Named, Role } from "../../../common/model";
import { asNamedList, asObject, optionalString, parseObject } from "../json";

/** The user that a token belongs to. */
export interface TokenUser extends Named {
  role: Role;
  categoryId: string;
}

export interface TokenClaims {
  /** The kind of token: `login`, `external` for an API key, or the name of the sign-in step that is still due. */
  type: string;
  /** The expiry, in epoch milliseconds by the server's clock. */
  expiresAt: number | undefined;
  user: TokenUser | undefined;
  /** The categories that a `category-select` token offers. */
  categories: Named[];
  /** The category of a token that has no user yet. */
  categoryId: string | undefined;
}

/** Reads a token's claims without checking its signature. Returns undefined for a text that is not a token. */
export function readClaims(token: string): TokenClaims | undefined {
  const payload = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token)?.[1];
  const claims = parseObject(Buffer.from(payload ?? "", "base64url").toString());
  if (Object.keys(claims).length === 0) return undefined;
  const data = asObject(claims.data);
  const id = optionalString(data.user_id);
  const role = optionalString(data.role_id) ?? "user";
  return {
    type: optionalString(claims.type) ?? "login",
    expiresAt: typeof claims.exp === "number" ? claims.exp * 1000 : undefined,
    user: id
      ? { id, name: optionalString(data.name) ?? id, role, categoryId: optionalString(data.category_id) ?? "" }
      : undefined,
    categories: asNamedList(claims.categories),
    categoryId: optionalString(claims.category_id),
  };
}

/** The server's clock minus ours, from a reply's `Date`, which is cut to the second. */
export function clockOffsetOf(headers: { date?: string }): number | undefined {
  const offset = Date.parse(headers.date ?? "") + 500 - Date.now();
  if (Number.isNaN(offset)) return undefined;
  return Math.abs(offset) < 1500 ? 0 : offset;
}
