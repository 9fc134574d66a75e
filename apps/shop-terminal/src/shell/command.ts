import { collection, contribute, err, ok } from '@mortise/core';
import type { Contribution, Dependency, NavigationIntent, Result, ServicesOf } from '@mortise/core';
import type { Problem } from '@shop/contract';

/** Any failure of the kit's, or a command's own. */
export interface Failure {
  readonly kind: string;
  readonly message: string;
  readonly body?: Problem | undefined;
}

/** A command may end by saying what happened. The app decides where that leads. */
export type Outcome = Result<NavigationIntent | void, Failure>;

/** What a screen is to the web shop. */
export interface Command {
  /** Such as `<product> [quantity]`. It also decides how many arguments are accepted. */
  readonly takes?: string;
  readonly summary: string;
  run(...args: string[]): Promise<Outcome>;
}

/** Command lines, to run in turn until one fails. */
export type Destination<Name extends string = string> = readonly (readonly [Name, ...string[]])[];

export type NamedCommand = Command & { readonly name: string };

export const Commands = collection('Commands').of<NamedCommand, string>();

export function command<const Deps extends readonly Dependency[]>(
  name: string,
  deps: Deps,
  create: NoInfer<(...services: ServicesOf<Deps>) => Command>,
): Contribution<Deps[number]> {
  return contribute(Commands, deps, (...services) => ({ name, ...create(...services) }), name);
}

/** The names of the commands that intents lead to. One that no module contributes is a wiring fault. */
export const Destinations = collection('Destinations').of<readonly string[], readonly string[]>({
  check: (lists, app) =>
    lists.flatMap(({ subject: names, module }) =>
      names
        .filter((name) => !app.entries(Commands).some(({ subject }) => subject === name))
        .map((name) => ({
          code: 'missing-command',
          module: module.name,
          subject: { name },
          message: `An intent leads to the command ${name}, which no module contributes.\nAdd the module that does.`,
        })),
    ),
});

export const refuse = (message: string): Result<never, Failure> => err({ kind: 'usage', message });

/** Reads a whole number from 1 up. */
export function count(text: string, what: string): Result<number, Failure> {
  return /^[1-9]\d{0,5}$/.test(text)
    ? ok(Number(text))
    : refuse(`The ${what} must be a whole number from 1 up, not "${text}".`);
}
