import { type CommandDefinition, timeoutOption } from "../definition";

export const toolCommands: CommandDefinition[] = [
  {
    name: "api",
    group: "Tools",
    summary: "Make a signed-in call to the server's API",
    description:
      "A path that does not start with api/ or authentication/ is taken from the root of the server's API, /api/v3 or /api/v4. " +
      "The method is GET, or POST when there are fields or a body. Fields make a JSON object, where a[b]=1 nests and a[]=1 adds to a list; " +
      "with GET or --input they go in the query instead.\n\n" +
      "The call goes to the profile's own server only, follows no redirect, and is never repeated: some of the server's GET routes change things. " +
      "The reply's body is printed whatever its status, and the exit code is 1 unless that is 2xx.",
    arguments: [
      { usage: "[method]", help: "GET, POST, PUT, PATCH or DELETE" },
      { usage: "[path]", help: "The route, with its query if any; required" },
    ],
    options: [
      { flags: "-X, --method <method>", help: "The method, as a flag" },
      { flags: "-f, --raw-field <key=value>", help: "Add a field as text; repeatable", repeatable: true },
      {
        flags: "-F, --field <key=value>",
        help: "Add a number, true, false, null, or the text of @FILE (@- is the standard input); repeatable",
        repeatable: true,
      },
      { flags: "--input <file>", help: "Send this JSON file as the body; - is the standard input", complete: "file" },
      { flags: "--form", help: "Send the fields URL-encoded, not as JSON", conflicts: ["input"] },
      { flags: "-i, --include", help: "Print the reply's status and headers first", conflicts: ["json"] },
      { flags: "--silent", help: "Do not print the reply's body" },
      timeoutOption("How long to wait for the reply"),
    ],
    json: true,
    examples: [
      ["isard api items/desktops", "Your desktops, as IsardVDI 17 sends them"],
      ["isard api GET /api/v3/user/desktops", "The same on IsardVDI 16"],
      ["isard api PUT item/desktop/ID/edit -f description='For the exam'", "Send a JSON body"],
    ],
    load: () => import("../commands/api"),
  },
  {
    name: "completion",
    group: "Tools",
    summary: "Print a script that makes the Tab key complete isard",
    description:
      "It completes commands, flags, and the names of desktops, templates and profiles. Names come from a cache that " +
      "each listing refreshes; when none fits, the server gets one second to answer. It never signs in.",
    arguments: [{ usage: "<shell>", help: "Your shell", choices: ["bash", "zsh", "fish", "powershell"] }],
    examples: [
      ["echo 'eval \"$(isard completion bash)\"' >> ~/.bashrc", "For bash"],
      ["echo 'eval \"$(isard completion zsh)\"' >> ~/.zshrc", "For zsh"],
      ["isard completion fish > ~/.config/fish/completions/isard.fish", "For fish"],
      ["Add-Content $PROFILE 'isard completion powershell | Out-String | Invoke-Expression'", "For PowerShell"],
    ],
    load: () => import("../commands/completion"),
  },
  {
    name: "version",
    group: "Tools",
    summary: "Print this program's version",
    json: true,
    load: () => import("../commands/version"),
  },
];
