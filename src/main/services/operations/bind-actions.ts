type Action<Deps> = (deps: Deps, ...args: never[]) => unknown;

/** A set of actions without their first parameter, as the front ends call them: `action(input, ctx)`. */
export type BoundActions<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (deps: never, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never;
};

/** Gives each `action(deps, input, ctx)` its dependencies. */
export function bindActions<Deps, Actions extends Record<string, Action<Deps>>>(
  deps: Deps,
  actions: Actions,
): BoundActions<Actions> {
  const bound = Object.entries(actions).map(([name, action]) => [name, action.bind(undefined, deps)]);
  return Object.fromEntries(bound) as BoundActions<Actions>;
}
