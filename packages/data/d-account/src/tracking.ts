import { defineStored, token } from '@mortise/core';
import type { AppStorage, Consent, ConsentState } from '@mortise/core';
import { PersistedState } from '@mortise/state';
import * as z from 'zod/mini';

const storedConsent = defineStored({
  key: 'shop.consent',
  schema: z.enum(['unknown', 'granted', 'refused']),
  version: 1,
});

/** This device's answer about tracking. Setting it tells the logger. */
export type Tracking = PersistedState<ConsentState>;
export const Tracking = token('Tracking').of<Tracking>();

export async function loadTracking(storage: AppStorage, consent: Consent): Promise<Tracking> {
  const tracking = new PersistedState(storage, storedConsent, 'unknown');
  await tracking.ready;
  tracking.subscribe((answer) => consent.set(answer));
  return tracking;
}
