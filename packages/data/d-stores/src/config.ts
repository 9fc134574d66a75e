import { defineConfig } from '@mortise/core';
import * as z from 'zod/mini';

const point = String.raw`-?(90|[1-8]?\d(\.\d+)?), *-?(180|(1[0-7]|[1-9])?\d(\.\d+)?)`;

export const LocationConfig = defineConfig('LocationConfig', {
  source: {
    key: 'LOCATION_SOURCE',
    schema: z._default(z.enum(['device', 'fixed', 'track']), 'device'),
    public: true,
  },
  /** `latitude,longitude` pairs with `;` between them. `fixed` uses the first. */
  points: {
    key: 'LOCATION_POINTS',
    schema: z._default(
      z.string().check(z.regex(new RegExp(`^${point}(; *${point})*$`))),
      '52.52,13.40; 52.37,4.90; 48.86,2.35; 38.72,-9.14',
    ),
    public: true,
  },
});
