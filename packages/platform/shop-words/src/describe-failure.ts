import type { Translator } from '@mortise/i18n';
import type en from './messages/en.ts';

/** Any failure of the kit's. Their own messages are in English only. */
export interface AnyFailure {
  readonly kind: string;
  readonly status?: number | undefined;
}

export function describeFailure(t: Translator<typeof en>, { kind, status }: AnyFailure): string {
  if (kind === 'offline') return t('offline');
  if (kind === 'network' || kind === 'timeout' || kind === 'unavailable') return t('unreachable');
  if (kind === 'rate-limited' || status === 429) return t('tooMany');
  return t(status === 409 ? 'changed' : 'unexpected');
}
