/** A change to a JSON reply, such as a later or unusual server might make. */
export type JsonRewrite = (value: unknown) => unknown;

/** Fields that real servers do leave null. */
const NULLABLE = new Set([
  "description",
  "ip",
  "template",
  "image",
  "icon",
  "progress",
  "scheduled",
  "editable",
  "accessed",
  "tag",
  "visible",
  "booking_id",
  "bastion_target",
  "user_name",
  "group_name",
  "category_name",
]);

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mapValues(fields: Fields, change: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value, key)]));
}

function everyObject(change: (fields: Fields) => Fields): JsonRewrite {
  const visit: JsonRewrite = (value) => {
    if (Array.isArray(value)) return value.map(visit);
    return isObject(value) ? change(mapValues(value, visit)) : value;
  };
  return visit;
}

/** Adds a field to each record. Maps such as `viewers` are left alone, since a new key there would be a new entry. */
export const withUnknownFields: JsonRewrite = everyObject((fields) =>
  "id" in fields ? { ...fields, added_in_a_later_release: { values: [1, null] } } : fields,
);

export const withNullFields: JsonRewrite = everyObject((fields) =>
  mapValues(fields, (value, key) => (NULLABLE.has(key) ? null : value)),
);

export function withState(state: string): JsonRewrite {
  return everyObject((fields) =>
    mapValues(fields, (value, key) => (key === "state" || key === "status" ? state : value)),
  );
}

/** Empties a reply that is a list, or that only wraps one. */
export function withEmptyLists(value: unknown): unknown {
  if (Array.isArray(value)) return [];
  return isObject(value) && Object.keys(value).length === 1 ? mapValues(value, withEmptyLists) : value;
}
