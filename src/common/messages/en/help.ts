export const labels = {
  help: {
    title: "Help",
    contents: "Contents",
    guides: "Guides",
    reference: "Reference",
    back: "Back",
  },
} as const;
