import type { EnvVars } from "../../src/main/services";

const CODES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export const CLEAR_SCREEN = "\x1b[H\x1b[2J";

export type Color = keyof typeof CODES;
export type Colors = Record<Color, (text: string) => string>;

export function colorsFor(isTerminal: boolean, env: EnvVars): Colors {
  const enabled = isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
  const paint =
    (color: Color) =>
    (text: string): string =>
      enabled ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text;
  return {
    bold: paint("bold"),
    dim: paint("dim"),
    inverse: paint("inverse"),
    red: paint("red"),
    green: paint("green"),
    yellow: paint("yellow"),
    cyan: paint("cyan"),
  };
}
