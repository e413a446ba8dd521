export const labels = {
  people: {
    search: "Search groups and people",
    searchPeople: "Search people",
    groups: "Groups",
    users: "People",
    chosen: "Chosen",
    remove: "Remove {name}",
    noMatch: "Nobody matches.",
    more: "{count} more. Search to find {count, plural, one {that one} other {them}}.",
  },
} as const;
