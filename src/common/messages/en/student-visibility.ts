export const messages = {
  "student-hide-question": 'Hide "{name}" from {names}?',
  "student-hide-stops": "Their desktops are shut down too, and unsaved work is lost.",
} as const;

export const labels = {
  studentVisibility: {
    hide: "Hide from this student",
    show: "Show to this student",
    hidden: "Hidden",
  },
} as const;
