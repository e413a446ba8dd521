export const errors = {
  "booking-not-seen": {
    cause: '"{name}" is booked, but the server does not let it start yet.',
    next: "Start it again in a minute. Do not book it again.",
  },
} as const;

export const messages = {
  "booking-cancel-question": 'Cancel the booking of "{name}" on {server}?',
} as const;

export const labels = {
  bookings: {
    started: "Booked and starting: {names}",
    title: "Bookings",
    subtitle: "Your turns on the shared GPUs",
    empty: "No bookings",
    emptyHint: "Only a desktop with a GPU needs one. Isard offers to book it when you start it.",
    from: "From",
    until: "Until",
    actions: "Actions",
    cancel: "Cancel the booking…",
    needed: "A booking is needed",
    neededHint: "GPUs are shared, so {names} starts only while it is booked.",
    duration: "Book from now for",
    minutes: "{count, plural, one {# minute} other {# minutes}}",
    hours: "{count, plural, one {# hour} other {# hours}}",
    book: "Book and start",
  },
} as const;
