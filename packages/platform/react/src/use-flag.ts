import { Flags } from '@mortise/core';
import type { Flag, FlagValue } from '@mortise/core';
import { useMemo } from 'react';
import { useService } from './use-service.ts';
import { useWatch } from './use-watch.ts';

/** A flag's current value. The component's module imports `flagsModule`. */
export function useFlag<T extends FlagValue>(flag: Flag<T>): T {
  const flags = useService(Flags);
  return useWatch(useMemo(() => flags.watch(flag), [flags, flag]));
}
