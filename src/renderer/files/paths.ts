export const GUEST_HOME = "~";

export function joinPath(folder: string, name: string): string {
  return `${folder.replace(/\/$/, "")}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1) || "/";
}
