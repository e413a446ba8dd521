import type { Catalog } from "../catalog";

export const app = {
  errors: {
    "window-bad-input": {
      cause: "Isard cannot accept what the window sent ({reason}).",
      next: "Check what you typed. If it looks right, attach the log from the Help menu to a bug report.",
    },
    "window-needs-app": {
      cause: "This works in the installed app, but not in a browser.",
      next: "Open Isard Desktop and try it there.",
    },
    "window-not-built": {
      cause: "This copy of Isard lacks the files of its window.",
      next: "Install Isard again. In a clone of its source, run `npm run build`.",
    },
    "window-disconnected": {
      cause: "This page has lost its connection to Isard.",
      next: "Run `isard ui` again, and open the address that it prints.",
    },
  },
  phrases: {},
} as const satisfies Catalog;
