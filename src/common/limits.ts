/** Length of the name of a desktop, template, media or class. It holds on both server generations. */
export const NAME_LENGTH = { min: 4, max: 50 } as const;
export const MAX_DESCRIPTION_LENGTH = 255;
export const MIN_MEMORY_GIB = 0.025;
export const MAX_PORT = 65_535;

/** How much of a guest's stdout, and of its stderr, a result of `exec` holds. */
export const MAX_EXEC_OUTPUT_BYTES = 10_000_000;

/** How much a collection takes from each student by default, so that one cannot fill the teacher's disk. */
export const MAX_COLLECTED_MB = 500;

/** The size of a spreadsheet file, and its rows that are not empty. */
export const MAX_SPREADSHEET_BYTES = 2_000_000;
export const MAX_SPREADSHEET_ROWS = 10_000;

export const MAX_CHECKS = 200;
/** The time limit of a check that has none of its own, and the longest that one may have. */
export const DEFAULT_CHECK_SECONDS = 20;
export const MAX_CHECK_SECONDS = 3600;
/** The limit of a check's stdout, and of its stderr. A check that writes more fails. */
export const MAX_CHECK_OUTPUT_BYTES = 256_000;
/** The pause between two rounds of checks that are watched. */
export const CHECK_INTERVAL_SECONDS = 10;

/** The size of the largest lab file or checks file. */
export const MAX_YAML_BYTES = 256_000;

/** The size of a desktop's picture, uploaded or downloaded. */
export const MAX_PICTURE_BYTES = 10_000_000;
/** How far ahead bookings are listed, and so may be made. */
export const BOOKING_DAYS_AHEAD = 90;
export const MAX_CUSTOM_DOMAINS = 10;

/** The most files and folders in a folder that is synced. Both sides' lists are held in memory. */
export const MAX_SYNCED_FILES = 200_000;
