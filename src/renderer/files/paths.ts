export const HOME = "~";

export function inside(folder: string, name: string): string {
  return `${folder.replace(/\/$/, "")}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1) || "/";
}
