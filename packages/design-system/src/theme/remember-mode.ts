import type { AppStorage } from '@mortise/core';
import type { Signal } from '@preact/signals-core';
import { storedMode } from './stored-mode.ts';
import type { ThemeMode } from './tokens.ts';

/** Restores the mode, stores each change, and follows other tabs without answering them. */
export async function rememberMode(
  mode: Signal<ThemeMode>,
  storage: AppStorage,
  until: AbortSignal,
): Promise<void> {
  const initial = mode.peek();
  let stored = initial;
  const adopt = (value = initial): void => {
    mode.value = stored = value;
  };
  adopt(await storage.read(storedMode));
  if (until.aborted) return;
  until.addEventListener('abort', storage.watch(storedMode, adopt));
  const stop = mode.subscribe((value) => {
    if (value !== stored) void storage.write(storedMode, (stored = value));
  });
  until.addEventListener('abort', stop);
}
