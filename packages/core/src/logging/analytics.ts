import { token } from '../container/key.ts';
import type { LogFields } from './logger.ts';

/** Records what users do. No sink gets an event without consent. It never throws. */
export interface Analytics {
  track(name: string, fields?: LogFields): void;
}

export const Analytics = /* @__PURE__ */ (() => token('Analytics').of<Analytics>())();
