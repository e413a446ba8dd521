export const errors = {
  "file-invalid": {
    cause: "{path} has {count, plural, one {a problem} other {# problems}}:",
    next: "Correct the file, and try again.",
  },
  "yaml-format-newer": {
    cause: "{path} is in format {format}, which this version of Isard cannot read.",
    next: "Update Isard.",
  },
  "yaml-syntax": {
    cause: "This is not valid YAML: {reason}.",
    next: "Correct the file, and try again.",
  },
  "yaml-needs-quotes": {
    cause:
      "This is not valid YAML: {reason}. Check the indentation, and put a value that has punctuation in single quotes.",
    next: "Correct the file, and try again.",
  },
  "yaml-space-missing": {
    cause: "A space is missing after the colon.",
    next: "Correct the file, and try again.",
  },
  "yaml-several-documents": {
    cause: '"---" starts a second document, and the file must have only one.',
    next: "Correct the file, and try again.",
  },
  "yaml-cut-at-comma": {
    cause: "Between braces, a comma ends the value. Put text in quotes, and write a number as 1.5.",
    next: "Correct the file, and try again.",
  },
  "yaml-cut-at-hash": {
    cause: '"#" starts a comment, which cuts the value short. Put the whole value in quotes.',
    next: "Correct the file, and try again.",
  },
  "yaml-curly-quotes": {
    cause: "The value has curly quotation marks, which count as text. Type straight ones.",
    next: "Correct the file, and try again.",
  },
  "yaml-not-keys": {
    cause: 'The file must hold lines of the form "key: value".',
    next: "Correct the file, and try again.",
  },
  "yaml-unknown-key": {
    cause: '"{key}" is not a known key. The keys here are: {known}.',
    next: "Correct the file, and try again.",
  },
  "yaml-key-missing": {
    cause: '"{key}" is missing.',
    next: "Correct the file, and try again.",
  },
  "yaml-value-empty": {
    cause: '"{key}" is empty.',
    next: "Correct the file, and try again.",
  },
  "yaml-value-invalid": {
    cause: 'The value of "{key}" is not valid.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-text": {
    cause: '"{key}" must be text. Put it in quotes.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-number": {
    cause: '"{key}" must be a number with no unit, such as 2 or 1.5.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-integer": {
    cause: '"{key}" must be a whole number.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-boolean": {
    cause: '"{key}" must be true or false.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-list": {
    cause: '"{key}" must be a list, such as [one, two].',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-keys": {
    cause: '"{key}" must hold keys with their values.',
    next: "Correct the file, and try again.",
  },
  "yaml-expected-known-keys": {
    cause: '"{key}" must hold keys with their values. The keys are: {known}.',
    next: "Correct the file, and try again.",
  },
  "yaml-too-small": {
    cause: '"{key}" must be at least {limit}.',
    next: "Correct the file, and try again.",
  },
  "yaml-not-above": {
    cause: '"{key}" must be more than {limit}.',
    next: "Correct the file, and try again.",
  },
  "yaml-too-big": {
    cause: '"{key}" must be at most {limit}.',
    next: "Correct the file, and try again.",
  },
  "yaml-too-long": {
    cause: '"{key}" is too long. The limit is {limit}.',
    next: "Correct the file, and try again.",
  },
  "yaml-not-a-choice": {
    cause: '"{key}" must be one of: {choices}.',
    next: "Correct the file, and try again.",
  },
} as const;
