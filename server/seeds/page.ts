import { escapeUTF8 as escaped } from "entities/escape";
import { SEED_DEFAULTS } from "../../src/common/installers";
import type { SeedForm } from "../../src/main/services/seeds/fields";

/** The reply of `POST /api/seed`. */
export interface PublishedSeed {
  url: string;
  filename: string;
  size_bytes: number;
  cmd: string;
  expires_at: string;
}

export const PAGE_HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
} as const;

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
main { max-width: 36rem; margin: 2rem auto; padding: 0 1rem }
label { display: block; margin: .75rem 0; font-weight: 600 }
input, select, textarea { display: block; box-sizing: border-box; width: 100%; padding: .4rem; font: 1rem system-ui }
button { padding: .5rem 1.25rem; font: inherit }
pre { padding: .75rem; background: #8882; white-space: pre-wrap; overflow-wrap: anywhere; user-select: all }
[role=alert] { padding: .75rem; border-left: 4px solid #d33; background: #d332 }`;

/** The seed form. After an error it is shown again with the entered values, except the secrets. */
export function formPage(form: SeedForm, problem?: string): string {
  const values = { ...SEED_DEFAULTS, ...form };
  const input = (name: keyof SeedForm, label: string): string =>
    `<label>${label}<input name="${name}" value="${escaped(values[name] ?? "")}" required autocapitalize="off"></label>`;
  const option = (kind: string, label: string): string =>
    `<option value="${kind}"${form.kind === kind ? " selected" : ""}>${label}</option>`;
  const keys = form.ssh_key?.includes("PRIVATE") ? "" : (form.ssh_key ?? "");
  return page(
    "Publish a seed",
    `<p>A seed answers an installer's questions, and makes one administrator account.
This server keeps only a hash of the password.</p>
${problem ? `<p role="alert">${escaped(problem)}</p>` : ""}
<form method="post">
<label>System<select name="kind">${option("oemdrv", "Fedora Server")}${option("cidata", "Ubuntu Server")}</select></label>
${input("hostname", "Host name")}
${input("username", "User name")}
<label>Password (8 characters or more)
<input name="password" type="password" minlength="8" required autocomplete="new-password"></label>
<label>SSH public key (optional)<textarea name="ssh_key" rows="3">${escaped(keys)}</textarea></label>
${input("locale", "Locale")}
${input("keyboard", "Keyboard")}
${input("timezone", "Time zone")}
<label>This server's token<input name="token" type="password" required autocomplete="off"></label>
<button>Publish</button>
</form>`,
  );
}

export function publishedPage({ url, cmd, expires_at }: PublishedSeed): string {
  return page(
    "Your seed is ready",
    `<p>Anyone with this address can download it until ${expires_at.slice(0, 16).replace("T", " ")} UTC.</p>
<pre>${escaped(url)}</pre>
<p>To build a template with it:</p>
<pre>${escaped(cmd)}</pre>
<p><a href="./">Publish another</a></p>`,
  );
}

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
${body}
</main>
</html>
`;
}
