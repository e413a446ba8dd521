import { CHECK_INTERVAL_SECONDS, DEFAULT_CHECK_SECONDS } from "../../src/common/limits";
import { reportLanguageFlag } from "../checks/flags";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { guestSelectionFlags, identityFlag, toGuestSelection } from "../remote/flags";

const { all: _all, ...selectionFlags } = guestSelectionFlags;

export default defineCommand({
  name: "check",
  group: "Inside a desktop",
  summary: "Mark a class, or your own desktop, with a file of checks",
  description:
    "The checks run as the guest's user, on a machine that the student controls. A student who cannot be reached " +
    "gets no mark, and makes the exit code 1. With --student, the other students in an existing --csv or --html " +
    "file are kept.",
  arguments: {
    file: { usage: "<file>", help: "The checks file, in YAML", complete: "file" },
    names: { usage: "[name...]", help: "Your own desktop, by name or id", complete: "desktop" },
  },
  flags: {
    ...selectionFlags,
    watch: { help: "Run the checks again and again, until Ctrl-C" },
    interval: {
      value: "seconds",
      help: "The pause between the rounds of --watch",
      number: { min: 1, max: 3600 },
      default: CHECK_INTERVAL_SECONDS,
    },
    hideNames: { help: "Number the students in the grid, for a projector", conflicts: ["json"] },
    csv: { value: "file", help: "Save the marks for Moodle's grade import", complete: "file", single: true },
    html: { value: "file", help: "Save a report with a page for each student", complete: "file", single: true },
    language: reportLanguageFlag,
    makeLinks: { help: "On server 16, get the e-mail addresses by making a direct link to every desktop" },
    timeout: timeoutFlag(DEFAULT_CHECK_SECONDS, "The time limit of each check that has none of its own"),
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard check dhcp.yaml --deployment networks --csv marks.csv", "Mark a class"],
    ["isard check dhcp.yaml --deployment networks --watch --hide-names", "Show its progress on the projector"],
    ["isard check dhcp.yaml server", "Check your own desktop, and see the hints"],
  ],
  async run(context, { file, names }, flags) {
    const input = {
      path: file,
      guests: toGuestSelection(names, { ...flags, all: undefined }),
      start: flags.start,
      identity: flags.identity,
      timeoutSeconds: flags.timeout,
      makeLinks: flags.makeLinks,
    };
    const files = { csv: flags.csv, html: flags.html, language: flags.language, merge: flags.student !== undefined };
    const { runOnce, watch } = await import("../checks/run");
    const options = { input, files, hideNames: flags.hideNames === true };
    return flags.watch ? watch(context, options, flags.interval) : runOnce(context, options);
  },
});
