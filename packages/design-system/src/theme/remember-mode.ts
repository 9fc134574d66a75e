import type { AppStorage } from '@mortise/core';
import type { Appearance } from './appearance.ts';
import { storedMode } from './stored-mode.ts';

/** Restores the mode, stores each change, and follows other tabs without answering them. */
export async function rememberMode(
  appearance: Appearance,
  storage: AppStorage,
  until: AbortSignal,
): Promise<void> {
  const initial = appearance.mode.peek();
  let stored = initial;
  const adopt = (value = initial): void => {
    stored = value;
    appearance.setMode(value);
  };
  adopt(await storage.read(storedMode));
  if (until.aborted) return;
  until.addEventListener('abort', storage.watch(storedMode, adopt));
  const stop = appearance.mode.subscribe((value) => {
    if (value !== stored) void storage.write(storedMode, (stored = value));
  });
  until.addEventListener('abort', stop);
}
