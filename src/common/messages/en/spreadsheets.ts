export const errors = {
  "spreadsheet-unreadable": {
    cause: "{path} is not a CSV file or an .xlsx workbook that Isard can read.",
    next: "Save it as .xlsx or CSV, without a password. The .xls, .ods and HTML formats are not read.",
  },
  "spreadsheet-expands": {
    cause: "{path} holds more than {limit} once it is unpacked, or has cells very far apart.",
    next: "Copy the list to a new workbook, or save it as CSV.",
  },
  "spreadsheet-too-long": {
    cause: "{path} has more than {count} rows.",
    next: "Split it into smaller files.",
  },
  "spreadsheet-empty": {
    cause: "{path} has no rows of data.",
    next: "Check that it is the file you meant.",
  },
  "spreadsheet-open-quote": {
    cause: "{path} has a quotation mark that is never closed, at line {line} or just below.",
    next: "Close or remove it.",
  },
  "roster-nobody-matched": {
    cause: "No row of {path} matches exactly one user. Nothing was changed.",
    next: "Give it a column of user names or full names, as `isard people` shows them.",
    nextInApp: "Give it a column of user names or full names.",
  },
  "roster-rows-unmatched": {
    kind: "usage",
    cause:
      "In {path}, {count, plural, one {line {lines} matches} other {lines {lines} match}} nobody or several people. Nothing was changed.",
    next: "Correct the file, or add --yes to go on without those rows.",
    nextInApp: "Correct the file.",
  },
} as const;

export const messages = {
  "spreadsheet-sheet-read": 'The workbook has several sheets. Only "{name}" was read.',
  "spreadsheet-hidden-rows":
    "{count, plural, one {# hidden or filtered row was} other {# hidden or filtered rows were}} left out.",
  "spreadsheet-header-line": "Line {line} is the header. The lines above it were left out.",
  "roster-row-matched": "Line {line}: {name}",
  "roster-row-unknown": 'Line {line}: "{text}" matches nobody.',
  "roster-row-nameless": "Line {line} has no name or user name.",
  "roster-row-ambiguous": 'Line {line}: "{text}" matches several people: {names}.',
  "roster-go-on-question": "Go on with the {count, plural, one {one who} other {# who}} matched?",
} as const;

export const labels = {
  spreadsheets: {
    fromSpreadsheet: "From a spreadsheet",
    paste: "Paste a list",
    pasteHint: "One person in each row, by user name or full name. A file may be CSV or .xlsx, up to 2 MB.",
    pastedList: "The pasted list",
    addPasted: "Add the list",
    chooseFile: "Choose a file…",
    file: "Spreadsheet file",
    matched: "{count, plural, one {# person} other {# people}} matched",
    unmatched: "{count, plural, one {# row} other {# rows}} cannot be added",
    addMatched: "Add the {count, plural, one {one who} other {# who}} matched",
  },
} as const;
