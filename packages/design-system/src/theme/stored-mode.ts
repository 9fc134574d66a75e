import { defineStored } from '@mortise/core';
import type { ThemeMode } from './tokens.ts';

const modes: readonly unknown[] = ['light', 'dark', 'system'] satisfies ThemeMode[];

/** The script that runs before first paint reads this too, straight from `localStorage`. */
export const storedMode = /* @__PURE__ */ defineStored<ThemeMode>({
  key: 'mortise.theme-mode',
  version: 1,
  schema: (value): value is ThemeMode => modes.includes(value),
});
