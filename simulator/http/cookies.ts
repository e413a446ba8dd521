/** A `Set-Cookie` value. An attribute that is `true` has no value, such as `Secure`. */
export function cookie(name: string, value: string, attributes: Record<string, string | number | true>): string {
  const parts = Object.entries(attributes).map(([key, setting]) => (setting === true ? key : `${key}=${setting}`));
  return [`${name}=${value}`, ...parts].join("; ");
}
