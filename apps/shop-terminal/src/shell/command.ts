import { collection, err, ok } from '@mortise/core';
import type { NavigationIntent, Result } from '@mortise/core';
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
  readonly name: string;
  /** Such as `<product> [quantity]`. It also decides how many arguments are accepted. */
  readonly takes?: string;
  readonly summary: string;
  run(...args: string[]): Promise<Outcome>;
}

/** Command lines, to run in turn until one fails. */
export type Destination = readonly (readonly string[])[];

export const Commands = collection('Commands').of<Command>();

export const refuse = (message: string): Result<never, Failure> => err({ kind: 'usage', message });

/** Reads a whole number from 1 up. */
export function count(text: string, what: string): Result<number, Failure> {
  return /^[1-9]\d{0,5}$/.test(text)
    ? ok(Number(text))
    : refuse(`The ${what} must be a whole number from 1 up, not "${text}".`);
}
