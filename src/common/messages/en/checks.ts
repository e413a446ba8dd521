export const errors = {
  "ssh-batch-unsupported": {
    cause: '"{name}" could not run the checks.',
    next: "Checks need sh, timeout and head in the guest, as Linux has them.",
  },
  "check-pattern-invalid": {
    cause: "The regular expression is not valid RE2, which has no lookarounds or backreferences: {reason}",
    next: "Correct it, or use contains and notContains.",
  },
  "check-no-weight": {
    cause: "Every check has a weight of 0.",
    next: "Give at least one check a weight.",
  },
  "check-machine-needed": {
    cause: 'The check needs a "machine", since there are several: {machines}.',
    next: "Add the machine that it runs on.",
  },
  "check-machine-unknown": {
    cause: 'There is no machine "{machine}". The machines are: {machines}.',
    next: "Use one of those names.",
  },
  "check-none-for-machines": {
    cause: "The file has no check for {machines}.",
    next: "Choose another machine.",
  },
  "check-no-desktop": {
    cause: '{name} has no desktop for the machine "{machine}".',
    next: "Add the missing desktops to the class, then check again.",
  },
  "check-timed-out": {
    cause: "The command did not end within {seconds} s.",
    next: 'If it needs longer, give the check a "timeout".',
  },
  "check-output-too-long": {
    cause: "The command wrote more than {limit}.",
    next: "Filter its output in the check, as with grep.",
  },
  "check-report-differs": {
    cause: '"{path}" is not a report of these checks, so the new marks were not added to it.',
    next: "Name another file, or check the whole class to replace it.",
  },
} as const;

export const messages = {
  "check-student-in-run": 'In the command of "{name}", the variable "student" is empty. Use $ISARD_STUDENT there.',
  "check-emails-failed": "The students' e-mail addresses could not be read: {reason}",
} as const;

export const labels = {
  checks: {
    title: "Checks",
    back: "Back",
    file: "Checks file",
    chooseFile: "Choose a file",
    run: "Run checks",
    stop: "Stop",
    start: "Start the desktops that are stopped",
    repeat: "Repeat",
    hideNames: "Hide names",
    empty: "No checks have run yet",
    emptyHint:
      "A checks file lists commands and what each should give. They run as the guest's user, on a machine that the student controls.",
    student: "Student",
    mark: "Mark out of {outOf}",
    noMark: "No mark",
    unmarked:
      "{count, plural, one {# student has} other {# students have}} no mark, since a desktop could not be reached.",
    retry: "Try again",
    startAndRetry: "Start them and try again",
    checkAgain: "Check again",
    passed: "Passed",
    failed: "Failed",
    "timed-out": "Timed out",
    unreachable: "Not reached",
    pending: "Not checked yet",
    sameOutput: "Same output as {names}",
    sameOutputIn: 'Same output in "{name}": {names}',
    passCount: "{passed} of {total} passed",
    problem: "Problem",
    machine: "Machine",
    weight: "Weight",
    command: "Command",
    exit: "Expected exit code",
    output: "Expected output",
    contains: "Must contain",
    notContains: "Must not contain",
    matches: "Must match",
    exitCode: "Exit code",
    stdout: "Output",
    stderr: "Error output",
    nothing: "(nothing)",
    hint: "Hint",
    screen: "Screen",
    terminal: "Terminal",
    close: "Close",
    export: "Export",
    format: "Format",
    csv: "Marks for Moodle (CSV)",
    html: "Report with a page for each student (HTML)",
    makeLinks: "Include the e-mail addresses",
    makeLinksHint:
      "Server 16 gives them only by making a direct link to every desktop. A link opens its desktop with no sign-in.",
    exported: "Saved {file}",
  },
} as const;
