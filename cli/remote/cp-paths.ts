import { IsardError } from "../../src/common/errors";

interface CopyPath {
  /** The name before the colon. It is undefined for a local path, and empty for the desktops that flags select. */
  desktop?: string;
  path: string;
}

interface CopyPaths {
  direction: "upload" | "download";
  /** The desktop's name or glob, as typed. The list is empty when flags select the desktops. */
  desktops: string[];
  sources: string[];
  destination: string;
}

/** Splits `NAME:PATH`. The path is local if what stands before the colon is a folder or a Windows drive. */
export function parseCopyPath(typed: string, platform: NodeJS.Platform): CopyPath {
  const colon = typed.indexOf(":");
  const desktop = typed.slice(0, colon);
  const isDrive = platform === "win32" ? /^[a-z]:/i.test(typed) : /^[a-z]:\\/i.test(typed);
  return colon < 0 || isDrive || /[\\/]/.test(desktop) ? { path: typed } : { desktop, path: typed.slice(colon + 1) };
}

export function parseCopyPaths(typed: string[], platform: NodeJS.Platform): CopyPaths {
  const sources = typed.map((each) => parseCopyPath(each, platform));
  const destination = sources.pop();
  if (!destination || sources.length === 0) throw usage("A source and a destination are needed.");
  if (typed.includes("")) throw usage("A path is empty.");
  if (typed.includes("-")) {
    throw new IsardError("usage", {
      problem: "cp does not take - for the standard input or output.",
      hint: "Use `isard exec NAME -- cat PATH` or `isard exec NAME -- tee PATH`. Write a file of that name as ./-.",
    });
  }
  const isUpload = destination.desktop !== undefined;
  if (sources.some(({ desktop }) => (desktop !== undefined) === isUpload)) {
    throw usage("Either the sources or the destination must be in a desktop, and the other side on this computer.");
  }
  const named = new Set((isUpload ? [destination] : sources).map(({ desktop }) => desktop ?? ""));
  if (named.size > 1) throw usage("All sources must name the same desktop; for several, use a glob or --desktop.");
  return {
    direction: isUpload ? "upload" : "download",
    desktops: [...named].filter(Boolean),
    sources: sources.map(({ path }) => path),
    destination: destination.path,
  };
}

function usage(problem: string): IsardError {
  return new IsardError("usage", {
    problem,
    hint: "Write a guest's path as NAME:PATH, and a local one with a colon as ./PATH.",
  });
}
