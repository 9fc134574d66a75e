import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Token } from '../container/key.ts';

/** One value, read from one variable of the environment. */
export interface Setting<T = unknown> {
  /** The variable's name. */
  readonly key: string;
  /** Is given the text, or `undefined` if the variable is unset or blank. It must be synchronous. */
  readonly schema: StandardSchemaV1<unknown, T>;
  /** Lets the value into browser bundles. Without it, the setting is a secret. */
  readonly public?: boolean;
}

export type Settings = Readonly<Record<string, Setting>>;

/** A group of settings, and the key that injects their values. */
export interface Config<T = unknown, Name extends string = string> extends Token<T, Name> {
  readonly settings: Settings;
  /** @internal In a browser bundle, the fields that were left out because they are not public. */
  readonly withheld?: readonly string[];
}

export type ValuesOf<S extends Settings> = {
  readonly [Field in keyof S]: StandardSchemaV1.InferOutput<S[Field]['schema']>;
};
