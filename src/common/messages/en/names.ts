export const errors = {
  "text-too-long-escaped": {
    cause:
      '"{text}" is too long: this server takes {max} characters, and counts an apostrophe, a quote, &, < or > as up to five.',
    next: "Shorten it by {excess}, or use fewer of those signs.",
  },
  "name-unknown": {
    cause: 'No {noun} is named "{query}".',
    next: "Run `{listCommand}` to see the names.",
    nextInApp: "Check the name.",
  },
  "name-unknown-but-close": {
    cause: 'No {noun} is named "{query}".',
    next: "The closest is {candidates}. `{listCommand}` shows every name.",
    nextInApp: "The closest is {candidates}.",
  },
  "name-ambiguous": {
    cause: '"{query}" fits more than one {noun}: {candidates}.',
    next: "Give the whole name, or the id.",
  },
  "name-inexact": {
    cause: 'No {noun} is named exactly "{query}", so nothing was done.',
    next: 'Did you mean "{name}"? Then give that name in full.',
  },
  "name-pattern-unmatched": {
    cause: 'No {noun} matches "{pattern}".',
    next: "Run `{listCommand}` to see the names.",
    nextInApp: "Check the pattern.",
  },
  "name-none-to-pick": {
    cause: "There is no {noun} to choose from.",
    next: "Run `{listCommand}` to see what you have.",
    nextInApp: "Create one first.",
  },
  "name-length": {
    kind: "usage",
    cause: "A name must be {min}-{max} characters long, and this one has {length}.",
    next: "Choose another name.",
  },
  "name-control-character": {
    kind: "usage",
    cause: "A name cannot hold a line break, a tab or another control character.",
    next: "Choose another name.",
  },
  "name-in-use": { cause: 'One named "{name}" already exists.', next: "Choose another name." },
} as const;

export const messages = {
  "name-missing": "No {noun} was named.",
  "name-missing-hint": "Name one; `{listCommand}` shows them. In a terminal you can pick from a list.",
  "name-split": 'Without quotes, "{name}" is read as {count} names, so nothing was done.',
  "name-split-hint": "Put the {noun}'s name in quotes. If you meant several, give each name in full.",
  "name-inexact-match": 'Using "{name}" for "{query}".',
  "name-did-you-mean": 'Nothing is named exactly "{query}". Did you mean "{name}"?',
  "name-pick": "Which {noun}?",
} as const;

export const labels = {
  // The values of the `noun` parameter, which says what kind of thing a name was looked up as.
  nouns: {
    booking: "booking",
    class: "class",
    "co-teacher": "co-teacher",
    desktop: "desktop",
    "desktop of the category": "desktop of the category",
    group: "group",
    "group of the category": "group of the category",
    "group on the roster": "group on the roster",
    "item in the trash": "item in the trash",
    "item to transfer": "item to transfer",
    media: "media",
    student: "student",
    template: "template",
    "template of yours": "template of yours",
    user: "user",
    "user of the category": "user of the category",
    "user on the roster": "user on the roster",
  },
} as const;
