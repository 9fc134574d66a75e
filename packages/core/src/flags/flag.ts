import { collection } from '../container/collection.ts';
import type { Entry } from '../container/collection.ts';
import type { Fault } from '../container/wiring-error.ts';

export type FlagValue = boolean | string | number;

/** A switch or a setting whose value can change while the app runs. */
export interface Flag<T extends FlagValue = FlagValue> {
  readonly name: string;
  readonly defaultValue: T;
}

/**
 * Declares a flag. A value of another type than its default is ignored.
 *
 * @example
 * export const giftWrap = defineFlag('checkout.giftWrap', false);
 */
export function defineFlag(name: string, defaultValue: boolean): Flag<boolean>;
export function defineFlag(name: string, defaultValue: string): Flag<string>;
export function defineFlag(name: string, defaultValue: number): Flag<number>;
export function defineFlag(name: string, defaultValue: FlagValue): Flag {
  return { name, defaultValue };
}

/** The flags that modules contribute: `contribute(DeclaredFlags, giftWrap)`. */
export const DeclaredFlags = /* @__PURE__ */ (() =>
  collection('DeclaredFlags').of<Flag, Flag>({ check: findDuplicates }))();

function findDuplicates(entries: readonly Entry<unknown, Flag>[]): Fault[] {
  const firsts = new Map(entries.toReversed().map((entry) => [entry.subject.name, entry]));
  return entries.flatMap(({ subject, module }) => {
    const first = firsts.get(subject.name)!;
    if (first.subject === subject) return [];
    const message =
      `${first.module.name} and ${module.name} each declare a flag named ${subject.name}.\n` +
      'Rename one, or share one declaration between them.';
    return [
      { code: 'duplicate-flag', message, module: module.name, subject: { name: subject.name } },
    ];
  });
}
