import type { LayoutData } from '../workspace/layout.ts';

/** What the preset knows of the workspace. It rides on the configuration, for the `mortise` command. */
export interface Preset {
  readonly layout: LayoutData;
  /** Any other rule in the configuration is the user's own. */
  readonly ruleNames: readonly string[];
  readonly allowTypeCycles: boolean;
  /** Its own `doNotFollow`, which the listing of files stands in for. */
  readonly notFollowed: readonly string[];
  /** A sentence for each glob in the options that matches nothing. */
  readonly idleGlobs: readonly string[];
}

export const presetKey: unique symbol = Symbol.for('mortise.preset');

/**
 * The `mortise` command sets `root` before it loads a configuration. The preset then leaves
 * dependency-cruiser alone, which is slow to load and not needed.
 */
export const command: { root?: string } = {};
