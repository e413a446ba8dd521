export const errors = {
  "picture-format": {
    cause: "{path} is not a JPEG, PNG or GIF picture.",
    next: "Export it in one of those formats; changing its extension is not enough.",
  },
  "picture-unknown": {
    cause: 'No stock picture is named "{id}".',
    next: "See them with `isard picture list`.",
    nextInApp: "Choose another.",
  },
  "picture-not-editable": {
    cause: '"{name}" is temporary or belongs to a class, so you cannot change its picture.',
    next: "Choose a desktop of your own.",
  },
} as const;

export const labels = {
  pictures: {
    menu: "Change the picture",
    title: "Picture of {name}",
    own: "Your own picture",
    ownHint: "JPEG, PNG or GIF. The server crops it, and anybody who has its address can see it.",
    chooseFile: "Choose a file…",
    stock: "Stock pictures",
    numbered: "Picture {number}",
    save: "Save",
  },
} as const;
