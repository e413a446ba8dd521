/** Capitals of 5 by 7 dots. Each glyph is its seven rows, one base-32 digit a row, the left dot highest. */
// biome-ignore format: a table
const glyphs: Record<string, string> = {
  A: "ehhvhhh", B: "uhhuhhu", C: "ehggghe", D: "uhhhhhu", E: "vgguggv", F: "vgguggg", G: "ehgnhhf",
  H: "hhhvhhh", I: "e44444e", J: "72222ic", K: "hikokih", L: "ggggggv", M: "hrllhhh", N: "hpljhhh",
  O: "ehhhhhe", P: "uhhuggg", Q: "ehhhlid", R: "uhhukih", S: "fgge11u", T: "v444444", U: "hhhhhhe",
  V: "hhhhha4", W: "hhhllrh", X: "hha4ahh", Y: "hha4444", Z: "v1248gv",
  "0": "ehjlphe", "1": "4c4444e", "2": "eh1248v", "3": "u11e11u", "4": "26aiv22", "5": "vgu11he",
  "6": "egguhhe", "7": "v124888", "8": "ehhehhe", "9": "ehhf11e",
  " ": "0000000", ".": "0000004", ",": "0000448", ":": "0040040", "-": "000e000", _: "000000v", "!": "4444404",
  "?": "eh12404", "/": "11248gg", ">": "8421248", "(": "2488842", ")": "8422248", "'": "4400000", "+": "044v440",
};

export const GLYPH = { width: 6, height: 7 } as const;

/** The `[x, y]` of each dot in a line of text. Accents are left out, and an unknown sign is a question mark. */
export function dotsOf(text: string): [number, number][] {
  const letters = [...text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase()];
  return letters.flatMap((letter, place) =>
    [...(glyphs[letter] ?? glyphs["?"] ?? "")].flatMap((row, y) =>
      [0, 1, 2, 3, 4]
        .filter((x) => Number.parseInt(row, 32) & (16 >> x))
        .map((x): [number, number] => [place * GLYPH.width + x, y]),
    ),
  );
}
