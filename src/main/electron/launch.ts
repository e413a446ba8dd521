/** What a launch asks for: `--demo`, and `--route=/console/<desktop id>`. A later launch hands its route to the first. */
export interface Launch {
  demo: boolean;
  route?: string;
}

export function parseLaunch(args: readonly string[]): Launch {
  const route = args.map((arg) => /^--route=(\/[\w/%.-]*)$/.exec(arg)?.[1]).find(Boolean);
  return { demo: args.includes("--demo"), route };
}
