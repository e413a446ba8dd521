import { IsardError } from "../../common/errors";
import { redact } from "../system/log";
import { asArray, asObject, asString, isObject, type JsonObject, nullableString, parseJson } from "./json";
import type { ServerReply } from "./transport";

const LONGEST_DETAIL = 200;

type Rule = readonly [code: RegExp, make: (detail: string) => IsardError];

/** Our error for each `description_code` of the server. The first match wins. Half of these have status 428. */
const RULES: readonly Rule[] = [
  [/^booking_max_items/, () => new IsardError("booking-limit")],
  [/^user_new_\w+_cuota_exceeded$/, (detail) => new IsardError("user-limit-reached", { detail })],
  [/_limit_exceeded$|^limits_exceeded$/, (detail) => new IsardError("quota-shared", { detail })],
  [/^total_size_quota_exceeded$/, () => new IsardError("quota-disk")],
  [/_start_.*_exceeded$/, (detail) => new IsardError("quota-running", { detail })],
  [/_exceeded$/, (detail) => new IsardError("quota-exceeded", { detail })],
  [/^(desktop_not_booked|current_plan_doesnt_match)$/, () => new IsardError("booking-needed")],
  [/^needs_deployment_booking$/, () => new IsardError("booking-by-teacher")],
  [/^booking_does_not_fit_date$/, () => new IsardError("booking-unavailable")],
  [/^booking_\w+_delete_stop$/, () => new IsardError("booking-in-use")],
  [/_name_exists$|^duplicated_name$/, () => new IsardError("name-exists")],
  [/storage_not_ready$|^storage_pending_task$/, () => new IsardError("storage-not-ready")],
  [/^(hypervisors_not_available|no_storage_pool_available)$/, () => new IsardError("no-capacity")],
  [/^template_(failed|not_ready)$/, () => new IsardError("template-unusable")],
  [/^duplicate$/, () => new IsardError("template-is-duplicate")],
  [/^storage_has_recycled_children$/, () => new IsardError("template-used-in-trash")],
  [/^unable_to_get_viewer/, () => new IsardError("viewer-not-ready")],
  [/^media_url_/, (detail) => new IsardError("media-url-refused", { detail })],
  [/^desktop_no_scheduled_shutdown$/, () => new IsardError("extension-without-shutdown")],
  [/^desktop_(extend_not_allowed|max_extensions_reached)$/, () => new IsardError("extension-refused")],
  [/^wrong_password_entered$/, () => new IsardError("current-password-wrong")],
  [/^password_already_used$/, () => new IsardError("password-used-before")],
  [/^not_enough_rights/, () => new IsardError("not-allowed")],
];

/** The error for a reply that is not a success, or not data. Bodies can echo secrets, so only named parts are read. */
export function errorForReply(reply: ServerReply, origin: string): IsardError {
  const { status } = reply;
  const { host } = new URL(origin);
  const body = parseJson(reply.body);
  if (status === 429) {
    const isStorage = /^storage_\w+_retry_later$/.test(asString(asObject(body).description_code));
    return isStorage ? new IsardError("storage-busy") : new IsardError("server-busy", { host });
  }
  if (!isObject(body)) return errorForHtml(reply, host);

  const code = nullableString(body.description_code) ?? asString(body.error);
  if (code === "maintenance" || body.error === "maintenance") return new IsardError("maintenance", { host });
  const detail = errorDetail(body) || `HTTP ${status}`;
  const rule = RULES.find(([pattern]) => pattern.test(code));
  if (rule) return rule[1](detail);

  if (status === 400 || status === 422) return new IsardError("request-invalid", { detail });
  if (status === 403 && /bastion/i.test(detail)) return new IsardError("bastion-not-allowed");
  if (status === 401 || status === 403) return new IsardError("not-allowed");
  // The framework's own 404, for a route that this release lacks, has no code.
  if (status === 404) return code ? new IsardError("not-found", { detail }) : new IsardError("server-too-old");
  if (status === 428) return new IsardError("wrong-state", { detail });
  if (status > 500) return new IsardError("server-down", { host, status });
  return new IsardError(status === 500 ? "server-failed" : "server-refused", { detail });
}

/** The error for a reply that is not JSON. */
function errorForHtml({ status, body }: ServerReply, host: string): IsardError {
  // Server 16 marks maintenance only by its framework's stock page; the proxy's own 503 lacks the word.
  if (status === 503 && /maintenance/i.test(body)) return new IsardError("maintenance", { host });
  if (status === 500) return new IsardError("server-failed", { detail: "HTTP 500" });
  if (status > 500 && status !== 511) return new IsardError("server-down", { host, status });
  return new IsardError("server-sent-page", { host, status });
}

function errorDetail(body: JsonObject): string {
  // A validation error's `input` is left out, since it can be a password.
  const problems = asArray(body.details ?? body.detail)
    .map(asObject)
    .map(({ loc, msg }) => `${asArray(loc).slice(1).join(".")} (${asString(msg)})`);
  const message = problems.join("; ") || asString(body.description) || asString(body.detail) || asString(body.msg);
  const line = redact(message.slice(0, 2000)).replace(/\s+/g, " ").trim();
  return line.length > LONGEST_DETAIL ? `${line.slice(0, LONGEST_DETAIL)}…` : line;
}
