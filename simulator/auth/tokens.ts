import { createHmac, randomBytes } from "node:crypto";

/** The server's time, in milliseconds. */
export type Now = () => number;

/** The `data` claim of a login token or an API key. */
export interface TokenUser {
  provider: string;
  user_id: string;
  role_id: string;
  category_id: string;
  group_id: string;
  name: string;
}

export interface Claims {
  exp: number;
  /** The token's type. A login token has none. */
  type?: string;
  session_id?: string;
  data?: TokenUser;
  [claim: string]: unknown;
}

export type TokenReading =
  { state: "valid" | "expired"; claims: Claims } | { state: "malformed" | "bad-signature"; claims?: undefined };

const encode = (value: unknown): string => Buffer.from(JSON.stringify(value)).toString("base64url");

function decode(part: string | undefined): Claims | undefined {
  try {
    const value = JSON.parse(Buffer.from(part ?? "", "base64url").toString());
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Signs and reads HS256 tokens with a secret that lasts as long as this simulator. */
export class Tokens {
  private readonly secret = randomBytes(32);

  constructor(private readonly now: Now) {}

  /** Signs a token. `expiresAt` is in milliseconds. The given claims override the defaults, such as `kid`. */
  sign(claims: Record<string, unknown>, expiresAt: number): string {
    const issuedAt = Math.floor(this.now() / 1000);
    const usual = { iss: "isard-authentication", exp: Math.floor(expiresAt / 1000), nbf: issuedAt, iat: issuedAt };
    const signed = `${encode({ alg: "HS256", typ: "JWT" })}.${encode({ ...usual, kid: "isardvdi", ...claims })}`;
    return `${signed}.${this.signature(signed)}`;
  }

  signFor(minutes: number, claims: Record<string, unknown>): string {
    return this.sign(claims, this.now() + minutes * 60_000);
  }

  read(token: string, leewaySeconds = 0): TokenReading {
    const [header, payload, signature, ...rest] = token.split(".");
    const claims = decode(payload);
    if (!claims || !decode(header) || signature === undefined || rest.length > 0) return { state: "malformed" };
    if (signature !== this.signature(`${header}.${payload}`)) return { state: "bad-signature" };
    return { state: this.now() / 1000 < claims.exp + leewaySeconds ? "valid" : "expired", claims };
  }

  /** The claims of a token that is valid and of this type. */
  claimsOf(token: string | undefined, type: string): Claims | undefined {
    const { state, claims } = this.read(token ?? "");
    return state === "valid" && claims.type === type ? claims : undefined;
  }

  private signature(signed: string): string {
    return createHmac("sha256", this.secret).update(signed).digest("base64url");
  }
}
