import { unescape as percentDecode } from "node:querystring";
import type { HttpRequest } from "./request";

const keptRequests = 500;

/** A log of the latest requests to each simulated host. Tests use it to see where a secret was sent. */
export class SecretLog {
  private readonly requests: { host: string; text: string }[] = [];

  note({ url, headers, body }: HttpRequest): void {
    this.requests.push({ host: url.host, text: `${url.href}\n${Object.values(headers).join("\n")}\n${body}` });
    if (this.requests.length > keptRequests) this.requests.shift();
  }

  /** Each `host:port` that got the secret in an address, a header or a body: bare, form-encoded or as JSON. */
  hostsThatSaw(secret: string): string[] {
    const asJson = JSON.stringify(secret).slice(1, -1);
    const holdsSecret = (text: string): boolean =>
      text.includes(secret) || text.includes(asJson) || percentDecode(text.replaceAll("+", " ")).includes(secret);
    return [...new Set(this.requests.filter(({ text }) => holdsSecret(text)).map(({ host }) => host))];
  }
}
