export const errors = {
  "template-not-yours": {
    cause: '"{name}" is another user\'s template.',
    next: "Create a desktop from it instead.",
  },
  "template-is-duplicate": {
    cause: "A duplicate has no disk of its own, so it cannot become a desktop.",
    next: "Create a desktop from it instead.",
  },
  "template-used-in-trash": {
    cause: "Something in the trash still uses this template's disk.",
    next: "Delete it for good with `isard trash delete`. If it is another user's, they must.",
    nextInApp: "Delete it for good in the trash. If it is another user's, they must.",
  },
  "template-convert-used": {
    cause: '"{name}" cannot become a desktop while these use its disk: {names}.',
    next: "Delete them for good first, or create a desktop from the template instead.",
  },
  "template-convert-used-by-others": {
    cause: '"{name}" cannot become a desktop while other users have things made from it ({count}).',
    next: "Create a desktop from it instead.",
  },
} as const;

export const messages = {
  "template-convert-question": 'Turn the template "{name}" on {server} into a desktop?',
  "template-convert-ends-template": "It stops being a template, for everybody it is shared with too.",
} as const;

export const labels = {
  templateConversion: {
    duplicate: "Duplicate",
    duplicateTitle: "Duplicate {name}",
    duplicateExplained:
      "A duplicate is yours, and has its own hardware and sharing. It is no backup: it uses the original's disk, and is deleted with it.",
    copyName: "{name} (duplicate)",
    convert: "Turn into a desktop",
    convertTitle: "Turn {name} into a desktop",
    convertExplained:
      "It stops being a template, for everybody it is shared with too. Nothing made from it may remain, not even in the trash.",
    desktopName: "The desktop's name",
    converted: "{name} is now a desktop",
  },
} as const;
