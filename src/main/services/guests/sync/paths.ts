// A path in a sync uses `/` and starts inside the synced folder, whose own path is "".

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function childOf(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** The folders above a path, the nearest first. The synced folder itself is not among them. */
export function* ancestorsOf(path: string): Generator<string> {
  for (let folder = parentOf(path); folder; folder = parentOf(folder)) yield folder;
}

/** Groups paths by their depth, the shallowest first. */
export function byDepth(paths: Iterable<string>): string[][] {
  const levels: string[][] = [];
  for (const path of paths) {
    const depth = path.split("/").length;
    levels[depth] ??= [];
    levels[depth].push(path);
  }
  return levels.filter(Boolean);
}
