export type Part = { quoted: boolean } & ({ text: string } | { variable: string } | { script: Script });
export type Word = Part[];

export interface Redirect {
  fd: number;
  operator: string;
  target: Word;
}

export type Command = { redirects: Redirect[] } & (
  | { kind: "simple"; words: Word[] }
  | { kind: "group" | "subshell"; body: Script }
  | { kind: "if"; condition: Script; body: Script; otherwise: Script }
  | { kind: "while"; condition: Script; body: Script }
  | { kind: "for"; name: string; words: Word[]; body: Script }
);

/** A pipeline, and the operator that joins it to the one before. */
export interface AndOrItem {
  after?: "&&" | "||";
  negated: boolean;
  commands: Command[];
}

export type Script = { links: AndOrItem[]; inBackground: boolean }[];

export class ShellSyntaxError extends Error {}

const wordEnd = "(?=[\\s;&|()<>]|$)";
const closers = new RegExp(`\\)|(?:\\}|then|elif|else|fi|do|done)${wordEnd}`, "y");

/** Reads the part of the POSIX shell language that the demo shell knows. */
export function parse(source: string): Script {
  const parser = new Parser(source);
  const script = parser.script();
  if (!parser.isDone) throw parser.unexpected();
  return script;
}

class Parser {
  private at = 0;

  constructor(private readonly source: string) {}

  get isDone(): boolean {
    return this.at >= this.source.length;
  }

  unexpected(): ShellSyntaxError {
    const rest = this.source.slice(this.at, this.at + 20);
    return new ShellSyntaxError(rest ? `syntax error near "${rest}"` : "syntax error: unexpected end of input");
  }

  script(): Script {
    const script: Script = [];
    for (this.skipLines(); !this.isDone && !this.sees(closers); this.skipLines()) {
      const links = [this.link()];
      for (let after = this.token(/&&|\|\|/y); after; after = this.token(/&&|\|\|/y)) {
        links.push({ ...this.link(), after: after as AndOrItem["after"] });
      }
      script.push({ links, inBackground: this.token(/[;&]/y) === "&" });
    }
    return script;
  }

  private link(): AndOrItem {
    this.skipLines();
    const negated = this.keyword("!");
    const commands = [this.command()];
    while (this.token(/\|(?!\|)\s*/y)) commands.push(this.command());
    return { negated, commands };
  }

  private command(): Command {
    const redirects: Redirect[] = [];
    const compound = this.compound(redirects);
    const words: Word[] = [];
    for (;;) {
      const redirect = this.token(/\d*(?:>>|>&|<&|>|<)/y);
      const word = redirect || !compound ? this.word() : undefined;
      if (!word && redirect) throw this.unexpected();
      if (!word) break;
      if (!redirect) words.push(word);
      else {
        const operator = redirect.replace(/^\d+/, "");
        const fd = operator === redirect ? Number(operator.startsWith(">")) : Number.parseInt(redirect, 10);
        redirects.push({ fd, operator, target: word });
      }
    }
    if (!compound && words.length + redirects.length === 0) throw this.unexpected();
    return compound ?? { kind: "simple", words, redirects };
  }

  private compound(redirects: Redirect[]): Command | undefined {
    if (this.token(/\(/y)) return { kind: "subshell", body: this.scriptUntil(")"), redirects };
    if (this.keyword("\\{")) return { kind: "group", body: this.scriptUntil("}"), redirects };
    if (this.keyword("if")) return this.conditional(redirects);
    if (this.keyword("while")) {
      return { kind: "while", condition: this.scriptUntil("do"), body: this.scriptUntil("done"), redirects };
    }
    if (!this.keyword("for")) return undefined;
    const name = this.token(/\w+/y);
    if (!name || !this.keyword("in")) throw this.unexpected();
    const words: Word[] = [];
    for (let word = this.word(); word; word = this.word()) words.push(word);
    this.token(/;/y);
    this.scriptUntil("do");
    return { kind: "for", name, words, body: this.scriptUntil("done"), redirects };
  }

  private conditional(redirects: Redirect[]): Command {
    const branch = { kind: "if", condition: this.scriptUntil("then"), body: this.script(), redirects } as const;
    if (this.keyword("elif")) {
      const links = [{ negated: false, commands: [this.conditional([])] }];
      return { ...branch, otherwise: [{ links, inBackground: false }] };
    }
    this.keyword("else");
    return { ...branch, otherwise: this.scriptUntil("fi") };
  }

  private scriptUntil(closer: string): Script {
    const script = this.script();
    if (this.sees(closers) !== closer) throw this.unexpected();
    this.at += closer.length;
    return script;
  }

  private word(): Word | undefined {
    this.skipBlanks();
    const parts: Word = this.take(/~(?=[/\s;&|)]|$)/y) ? [{ variable: "HOME", quoted: true }] : [];
    for (;;) {
      const literal = this.take(/'[^']*'|\\./sy);
      if (literal)
        parts.push({ text: literal.startsWith("'") ? literal.slice(1, -1) : literal.slice(1), quoted: true });
      else if (this.take(/"/y)) parts.push(...this.doubleQuoted());
      else {
        const part = this.expansion(false) ?? this.text(/\$|[^\s;&|()<>'"\\$]+/y, false);
        if (!part) return parts.length > 0 ? parts : undefined;
        parts.push(part);
      }
    }
  }

  private doubleQuoted(): Part[] {
    const parts: Part[] = [{ text: "", quoted: true }];
    while (!this.take(/"/y)) {
      const isEscaped = this.take(/\\(?=["\\$`])/y);
      const part = isEscaped ? this.text(/./y, true) : (this.expansion(true) ?? this.text(/[\\$]|[^"\\$]+/y, true));
      if (!part) throw this.unexpected();
      parts.push(part);
    }
    return parts;
  }

  private expansion(quoted: boolean): Part | undefined {
    if (this.take(/\$\(/y)) return { script: this.scriptUntil(")"), quoted };
    const variable = this.take(/\$(?:[A-Za-z_]\w*|[\d?#@*$!]|\{[^}]+\})/y);
    return variable ? { variable: variable.replace(/^\$\{?|\}$/g, ""), quoted } : undefined;
  }

  private text(pattern: RegExp, quoted: boolean): Part | undefined {
    const text = this.take(pattern);
    return text ? { text, quoted } : undefined;
  }

  private keyword(pattern: string): boolean {
    return this.token(new RegExp(pattern + wordEnd, "y")) !== undefined;
  }

  private token(pattern: RegExp): string | undefined {
    this.skipBlanks();
    return this.take(pattern);
  }

  private skipBlanks(): void {
    this.take(/(?:[^\S\n]|\\\n)*(?:#.*)?/y);
  }

  private skipLines(): void {
    this.take(/(?:\s|#.*)*/y);
  }

  private take(pattern: RegExp): string | undefined {
    const match = this.sees(pattern);
    this.at += match?.length ?? 0;
    return match;
  }

  private sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }
}
