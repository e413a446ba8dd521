const KINDS = {
  bad_request: { status: 400, title: "Bad request" },
  unauthorized: { status: 401, title: "Unauthorized" },
  forbidden: { status: 403, title: "Forbidden" },
  not_found: { status: 404, title: "Not found" },
  conflict: { status: 409, title: "Conflict" },
  precondition_required: { status: 428, title: "Precondition required" },
  too_many_requests: { status: 429, title: "Too many requests" },
  internal_server: { status: 500, title: "Internal server error" },
  maintenance: { status: 503, title: "Maintenance mode" },
} as const;

/** An error that the server raises on purpose. Its code defaults to its kind. */
export class ServerError extends Error {
  readonly status: number;
  readonly title: string;

  constructor(
    readonly kind: keyof typeof KINDS,
    description: string,
    readonly code: string = kind,
  ) {
    super(description);
    this.status = KINDS[kind].status;
    this.title = KINDS[kind].title;
  }
}

/** Stands for an exception that the real server does not catch. */
export class UncaughtServerError extends Error {}

export function preconditionError(code: string, description: string): ServerError {
  return new ServerError("precondition_required", description, code);
}

export function orNotFound<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new ServerError("not_found", `${what} not found`);
  return row;
}
