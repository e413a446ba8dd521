export const errors = {
  "exam-none": {
    cause: "This computer has no exam of yours.",
    next: "Begin one with `isard exam start`. An exam is known only to the computer that began it.",
    nextInApp: "Begin one from the class's page.",
  },
  "exam-none-in-class": {
    cause: 'This computer has no exam of yours in "{name}".',
    next: "Check the class's name. An exam is known only to the computer that began it.",
  },
  "exam-running": {
    cause: '"{name}" already has an exam.',
    next: "Go on with `isard exam resume`, or end it with `isard exam finish`.",
    nextInApp: "Finish it first.",
  },
  "exam-over": {
    cause: 'The time of the exam in "{name}" is over.',
    next: "To give more time, start the desktops and collect again afterwards.",
  },
  "exam-bell-has-rung": {
    cause: "The time of {name} is already over, so nobody got more time.",
    next: "To give more time, start that student's desktop and collect again afterwards.",
  },
  "exam-cancelled": {
    cause: "The exam has been cancelled.",
    next: "The snapshots stay on disk, and the desktops keep their files.",
  },
  "exam-taken-over": {
    cause: "Another process now keeps the exam's time.",
    next: "There is nothing to do.",
  },
  "exam-background-failed": {
    cause: "The background process ended at once, so nothing keeps the exam's time.",
    next: "Run `isard exam resume`, and leave it open.",
    nextInApp: "Leave the app open until the exam ends.",
  },
  "exam-files-not-folder": {
    cause: "{path} is not a folder.",
    next: "Put the exam's files in a folder. That folder is handed out, and later collected.",
  },
  "exam-output-in-files": {
    cause: "{path} lies inside the folder that is handed out, so students could get others' answers.",
    next: "Choose another folder for the answers.",
  },
  "exam-students-not-ready": {
    cause: "The exam has not begun, since these are not ready: {names}.",
    next: "Fix their desktops and run it again, or add --allow-unreachable.",
    nextInApp: "Fix their desktops and try again.",
  },
  "exam-incomplete": {
    cause: "The exam is incomplete for {names}.",
    next: "Fix their desktops, then run `isard exam finish` to try them again.",
    nextInApp: "Fix their desktops and try again.",
  },
  "exam-desktop-deleted": {
    cause: "The desktop of {name} is no longer in the class.",
    next: "Use that student's last snapshot.",
  },
  "exam-folder-empty": {
    cause: 'The folder "{folder}" is missing or empty.',
    next: "Look in that student's last snapshot.",
  },
  "exam-files-left-out": {
    cause: 'Some files of "{folder}" were left out.',
    next: "manifest.csv names them, with the reason.",
  },
} as const;

export const messages = {
  "exam-start-question":
    'Begin an exam of {minutes} min for {count, plural, one {# student} other {# students}} in "{name}" on {server}?',
  "exam-reset-erases": "Everything on {count, plural, one {# desktop} other {# desktops}} is erased first, for good.",
  "exam-checks-handed-out":
    "The checks file is in the folder that is handed out, so the students will see what it expects.",
  "exam-computer-keeps-time":
    "This computer keeps the time, since the server cannot. Leave it on, awake and online until the end.",
  "exam-session-ends":
    "Your session ends at {time}, too early for this exam. Sign in again before then, or use an API key.",
  "exam-shutdown-planned":
    "The server plans to shut desktops down at {time}, too early for this exam. Isard keeps asking for more time, which the server may refuse.",
  "exam-class-left-hidden": '"{name}" is still hidden from its students.',
  "exam-student-note": "{name}: {text}",
  "exam-begin-anyway-question": "These are not ready: {names}. Begin the exam anyway?",
  "exam-finish-question": 'Finish the exam in "{name}" now?',
  "exam-finish-stops":
    "{count, plural, one {# student has} other {# students have}} time left. Their saved work is collected, and their desktops are then shut down.",
  "exam-cancel-question": 'Cancel the exam in "{name}"?',
  "exam-cancel-collects-nothing": "Nothing more is collected, and no desktop is stopped. The snapshots stay on disk.",
  "exam-time-left": "{time} left",
  "exam-collecting": "Collecting the exam",
  "exam-task-start": 'Beginning the exam in "{name}"',
  "exam-task-finish": 'Finishing the exam in "{name}"',
} as const;

export const labels = {
  exams: {
    title: "Exam",
    titleIn: "Exam: {name}",
    back: "Back to the class",
    none: "No exam in this class",
    noneHint: "An exam hands a folder out, takes snapshots of it, and collects it when the time is up.",
    "new": "New exam",
    newIn: 'New exam in "{name}"',
    newHint:
      "The class is hidden while the files are handed out. That is no lock: a student who is already connected stays connected.",
    begin: "Begin",
    files: "Folder to hand out and collect",
    minutes: "Minutes",
    output: "Folder for the answers",
    checks: "Checks file",
    checksHint: "Optional. The marks are taken before the desktops stop.",
    machine: "Hand out to {name}",
    reset: "Reset every desktop first",
    timeLeft: "Time left",
    endsAtTime: "Ends at {time}",
    over: "The exam is over",
    keepsTime: "This computer keeps the time. Leave it on, with the app open, until the end.",
    extend: "Extend",
    extendAll: 'More time for everybody in "{name}"',
    extendStudent: "More time for {name}",
    finish: "Finish",
    retry: "Try again",
    cancel: "Cancel the exam…",
    more: "More actions for the exam",
    open: "Open the exam",
    runningIn: 'An exam is running in "{name}"',
    heldUp: 'The exam in "{name}" cannot be collected',
    overIn: 'The exam in "{name}" is over',
    notCollected: "Not fully collected or marked, so not stopped: {names}",
    students: "Students",
    student: "Student",
    state: "State",
    ends: "Ends",
    lastSnapshot: "Last snapshot",
    mark: "Mark",
    actions: "Actions",
    late: "Collected {minutes} min late",
    answers: "Answers",
    snapshots: "Snapshots",
    marks: "Marks",
    working: "Working",
    collecting: "Collecting",
    marking: "Marking",
    stopping: "Stopping",
    finished: "Finished",
    incomplete: "Incomplete",
  },
} as const;
