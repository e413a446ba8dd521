/** Removes the quotes around a path. Windows adds them in "Copy as path", and so do terminals. */
export function unquote(path: string): string {
  return /^\s*(["'])(.+)\1\s*$/.exec(path)?.[2] ?? path;
}
