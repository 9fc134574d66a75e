import { token } from '../container/key.ts';
import type { Flag } from './flag.ts';

/** Who the flags are for. `targetingKey` is the user's id. */
export type FlagContext = Readonly<Record<string, string | number | boolean>> & {
  readonly targetingKey?: string;
};

/** Gives a flag's remote value, or `undefined` if it has none. */
export type FlagReader = (flag: Flag) => unknown;

/** Where remote values come from. */
export interface FlagSource {
  /** Fetches one user's values. The signal aborts when they are no longer wanted. */
  load(context: FlagContext, signal: AbortSignal): Promise<FlagReader>;
  /** Calls `changed` when the reader would answer differently. Returns how to stop. */
  subscribe?(changed: () => void): () => void;
}

/** Optional. Without one, flags have their defaults until they are set. */
export const FlagSource = /* @__PURE__ */ (() => token('FlagSource').of<FlagSource>())();
