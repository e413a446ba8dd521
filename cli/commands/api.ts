import { IsardError } from "../../src/common/errors";
import type { RawApiReply } from "../../src/main/services";
import { defineCommand } from "../definition";
import { jsonFlag, optionalTimeoutFlag } from "../flags";
import type { Io } from "../io/io";
import { plainLine, plainText } from "../io/plain-text";

export default defineCommand({
  name: "api",
  group: "Tools",
  summary: "Make a signed-in call to the server's API",
  description:
    "A path that does not start with api/ or authentication/ is taken from the root of the server's API, /api/v3 " +
    "or /api/v4. The method is GET, or POST when there are fields or a body. Fields make a JSON object, where " +
    "a[b]=1 nests and a[]=1 adds to a list; with GET or --input they go in the query instead.\n\nThe call goes to " +
    "the profile's own server only, follows no redirect, and is never repeated: some of the server's GET routes " +
    "change things. The reply's body is printed whatever its status, and the exit code is 1 unless that is 2xx.",
  arguments: {
    method: { usage: "[method]", help: "GET, POST, PUT, PATCH or DELETE" },
    path: { usage: "[path]", help: "The route, with its query if any; required" },
  },
  flags: {
    method: { short: "X", value: "method", help: "The method, as a flag" },
    rawField: { short: "f", value: "key=value", help: "Add a field as text; repeatable", repeatable: true },
    field: {
      short: "F",
      value: "key=value",
      help: "Add a number, true, false, null, or the text of @FILE (@- is the standard input); repeatable",
      repeatable: true,
    },
    input: {
      value: "file",
      help: "Send this JSON file as the body; - is the standard input",
      complete: "file",
      single: true,
    },
    form: { help: "Send the fields URL-encoded, not as JSON", conflicts: ["input"] },
    include: { short: "i", help: "Print the reply's status and headers first", conflicts: ["json"] },
    silent: { help: "Do not print the reply's body" },
    timeout: optionalTimeoutFlag("How long to wait for the reply"),
    json: jsonFlag,
  },
  examples: [
    ["isard api items/desktops", "Your desktops, as IsardVDI 17 sends them"],
    ["isard api GET /api/v3/user/desktops", "The same on IsardVDI 16"],
    ["isard api PUT item/desktop/ID/edit -f description='For the exam'", "Send a JSON body"],
  ],
  async run({ account, io, ctx }, { method: first, path: second }, flags) {
    const [method, target] = second === undefined ? [flags.method, first] : [first, second];
    if (!target || /^(GET|POST|PUT|PATCH|DELETE)$/i.test(target)) throw usage("Name the path to call.");
    if (second !== undefined && flags.method) throw usage("Give the method once: as an argument, or with --method.");
    const stdinFields = (flags.field ?? []).filter((field) => /^[^=]*=@-$/.test(field));
    if (stdinFields.length + Number(flags.input === "-") > 1) throw usage("The standard input can be read only once.");

    const reply = await (await account.loadRawApi()).call(
      {
        method,
        target,
        textFields: flags.rawField,
        typedFields: flags.field,
        bodyFile: flags.input,
        readStdin: (maxBytes) => io.readStdin(maxBytes),
        asForm: flags.form,
        timeoutSeconds: flags.timeout || undefined,
      },
      ctx,
    );
    if (flags.include) io.write(headOf(reply));
    if (!flags.silent && reply.body) printBody(io, reply.body);
    if (reply.failure) throw reply.failure;
  },
});

function usage(problem: string): IsardError {
  return new IsardError("usage", { problem, hint: 'Run "isard api --help" to see how it is used.' });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function headOf({ status, statusText, headers }: RawApiReply): string {
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value) => `${name}: ${value}`),
  );
  return `${[`HTTP/1.1 ${status} ${statusText}`, ...lines].map(plainLine).join("\n")}\n\n`;
}

/** A pipe gets the body as it came. Under --json, one that is not JSON becomes a string. */
function printBody(io: Io, body: string): void {
  const value = parsed(body);
  if (io.json) io.print(value === undefined ? body : value);
  else if (!io.stdout.isTTY) io.write(body);
  else io.write(`${value === undefined ? plainText(body).trimEnd() : io.toJson(value, 2)}\n`);
}
