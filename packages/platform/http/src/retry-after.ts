import type { HttpResponse } from './interceptor.ts';

/** Reads `Retry-After`, in seconds or as a date. Anything else counts as absent. */
export function retryAfterMs({
  'retry-after': value = '',
  date = '',
}: HttpResponse['headers']): number | undefined {
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  // `Date.parse` would find a date even in "-1".
  if (!value.endsWith(' GMT')) return undefined;
  // The server's own clock comes first, since the device's may be wrong.
  const wait = Date.parse(value) - (Date.parse(date) || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
