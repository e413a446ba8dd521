export const errors = {
  "time-missing": {
    kind: "usage",
    cause: '"{typed}" does not end in a time of day.',
    next: "Write one such as 9:00, 15h or 3pm, after the date.",
    nextInApp: "Give the date and the time.",
  },
  "time-unreadable": {
    kind: "usage",
    cause: '"{typed}" is not a date and time that exists, or Isard cannot read it.',
    next: 'Write it like "tomorrow 9:00", "2 March 9:00" or "2027-03-02 9:00".',
    nextInApp: "Check the date and the time.",
  },
  "date-ambiguous": {
    kind: "usage",
    cause: '"{typed}" can mean {first} or {second}.',
    next: "Write the day and the month's name, or the date as YYYY-MM-DD.",
  },
  "time-skipped": {
    kind: "usage",
    cause: 'The clocks skip "{typed}", since summer time begins then.',
    next: "Choose another time.",
  },
  "time-repeated": {
    kind: "usage",
    cause: '"{typed}" happens twice, since summer time ends then.',
    next: "Add its offset from UTC, such as +01:00.",
    nextInApp: "Choose another time.",
  },
  "duration-unreadable": {
    kind: "usage",
    cause: '"{typed}" is not a length of time with its unit.',
    next: "Write it like 90m, 2h or 1h30.",
  },
  "booking-no-gpu": {
    cause: '"{name}" has no GPU, so it needs no booking.',
    next: "Start it whenever you like.",
  },
  "booking-class-desktop": {
    cause: '"{name}" belongs to a class, which is booked as a whole.',
    next: "Its teacher books it with `isard booking add --class CLASS`.",
    nextInApp: "Its teacher books it.",
  },
  "booking-not-yours": {
    cause: 'Somebody else made the booking of "{name}".',
    next: "Ask that teacher to cancel it.",
  },
  "booking-in-past": {
    cause: "{start} has already passed.",
    next: "Give a later time. To book a desktop from now, use `isard start NAME --book`.",
    nextInApp: "Choose a later time. To book a desktop from now, start it.",
  },
  "booking-too-soon": {
    cause: "You must book {minutes} min ahead.",
    next: "Begin at {earliest} or later.",
  },
  "booking-too-long": {
    cause: "The booking would last {minutes} min, and your limit is {max} min.",
    next: "Shorten it, or ask the administrator for a higher limit.",
  },
  "booking-ends-first": {
    kind: "usage",
    cause: "The booking must end after it begins, at {start}.",
    next: "Give a later end, with its date if it is on another day.",
  },
  "booking-too-far": {
    cause: "Isard books up to {days} days ahead.",
    next: "Check the date, or book nearer the time.",
  },
  "booking-exists": {
    cause: '"{name}" is already booked from {start} until {end}.',
    next: "Choose another time, or cancel that booking first.",
  },
  "booking-taken": {
    cause: 'Too few GPUs are free for "{name}" at that time.',
    next: "The next free time that is long enough begins at {next}.",
  },
  "booking-none-free": {
    cause: 'Too few GPUs are free for "{name}" at that time.',
    next: "See the free times with `isard booking free`, or ask the administrator for more GPUs.",
    nextInApp: "Choose a free time, or ask the administrator for more GPUs.",
  },
} as const;

export const messages = {
  "booking-displaces": "A user of lower priority had booked that time, and may lose their GPU.",
} as const;

export const labels = {
  bookAhead: {
    title: "Book ahead",
    explained:
      "A booking starts nothing, and when it ends the server stops the desktops. A class takes a GPU for each of its desktops.",
    what: "Desktop or class",
    classNamed: "Class: {name}",
    from: "From",
    until: "Until",
    book: "Book",
    booked: "Booked {name}: {start} – {end}",
    nothingToBook: "You have nothing with a GPU to book.",
    free: "Free times",
    noneFree: "There is no time with enough free GPUs.",
    span: "{start} – {end}",
    displacingSpan: "{start} – {end}, displacing others",
    timeZone: "Time zone: {zone}",
    longest: "Longest booking",
    notice: "Notice needed",
    most: "Most bookings ahead",
  },
} as const;
