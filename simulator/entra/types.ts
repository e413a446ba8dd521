export interface EntraAccount {
  /** The whole address, such as `anna@school.example`. */
  username: string;
  password: string;
  name?: string;
  /** Category ids to assert. With several, the server asks which one. */
  categories?: string[];
}

/** What interrupts a sign-in after the right password. */
export type SignInInterruption =
  | "locked"
  | "disabled"
  | "password-expired"
  | "mfa"
  | "mfa-enrolment"
  | "mfa-enrolment-skippable"
  | "consent"
  | "conditional-access"
  | "not-assigned"
  | "unknown-page";

export interface EntraSettings {
  /** Asks "Stay signed in?". */
  kmsi: boolean;
  /** Self-posting forms before the one that holds the SAML response. */
  extraForms: number;
  /** The request that the browser single sign-on probe holds up. */
  bsso: "start" | "password" | null;
  /** The password is typed at a second host, as with ADFS. */
  federated: boolean;
  /** A conditional access rule wants a managed device, which an Electron window cannot prove. */
  refusesElectron: boolean;
  obstacle: SignInInterruption | null;
  /** Replaces the address that the sign-in page posts the password to. */
  passwordUrl: string | null;
  /** Called when the right MFA code arrives. Advance the clock here for a slow person. */
  onMfa: (() => void) | null;
}

export interface PasswordAttempt {
  /** `host:port` */
  host: string;
  username: string;
  correct: boolean;
}

/** One sign-in under way. */
export interface Flow {
  ctx: string;
  /** The flow token. Each page issues a new one, and only the latest is accepted. */
  flowToken: string;
  canary: string;
  apiCanary: string;
  request: { id: string; acsUrl: string; audience: string; relayState: string };
  /** The path that the last page posts to. No other may come next. */
  awaits: string;
  account?: EntraAccount;
  /** The pages that this sign-in has already passed. */
  passed: Set<string>;
}

export const MFA_CODE = "123456";
