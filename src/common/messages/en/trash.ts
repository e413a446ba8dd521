export const labels = {
  trash: {
    title: "Trash",
    subtitle: "The server empties it after a time that its administrator sets.",
    empty: "The trash is empty",
    emptyHint:
      "A deleted desktop waits here, and can be restored. Class and temporary desktops skip it. The server can take half a minute to list a deletion.",
    name: "Name",
    kind: "Kind",
    desktop: "Desktop",
    template: "Template",
    deployment: "Class",
    group: "Group",
    bulk: "Several desktops",
    deleted: "Deleted",
    size: "Size",
    actions: "Actions",
    restore: "Restore",
    restored: "“{name}” is back",
    purge: "Delete for good…",
    purgeAll: "Empty the trash…",
  },
} as const;
