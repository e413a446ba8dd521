/** Decides the CLI's exit code, and how the app reacts. Anything else is a plain failure. */
export type ErrorKind = "usage" | "signed-out" | "timeout" | "cancelled";

/** English text with `{name}` placeholders, from which the parameters' type is derived. */
export interface ErrorText {
  readonly cause: string;
  readonly next: string;
  /** The next step in the app, where `next` names a command or a flag. */
  readonly nextInApp?: string;
  readonly kind?: ErrorKind;
}

/** One area's messages. Phrases are everything that is not an error: questions, notices, steps of long work. */
export interface Catalog {
  readonly errors: Readonly<Record<string, ErrorText>>;
  readonly phrases: Readonly<Record<string, string>>;
}

export type Params = Readonly<Record<string, string | number>>;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;

/** The parameters that `Text` needs, as an argument that may be left out when it needs none. */
export type ParamsArgument<Text> = [Placeholders<Text>] extends [never]
  ? [params?: Params]
  : [params: Params & Readonly<Record<Placeholders<Text>, string | number>>];

export function fill(template: string, params: Params): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(params[name] ?? placeholder));
}
