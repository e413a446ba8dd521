/** The app's arguments: `--demo` and `--route=/console/<desktop id>`. A second launch passes its route to the first. */
export interface LaunchArgs {
  demo: boolean;
  route?: string;
}

export function parseLaunchArgs(args: readonly string[]): LaunchArgs {
  // These are the characters that `encodeURIComponent` can give.
  const route = args.map((arg) => /^--route=(\/[\w/%.!~*'()-]*)$/.exec(arg)?.[1]).find(Boolean);
  return { demo: args.includes("--demo"), route };
}
