import { OpenFeature } from '@openfeature/web-sdk';
import { z } from 'zod';
import { createOpenFeatureSource, defineConfig, envBoolean, readConfig } from '../index.ts';

createOpenFeatureSource(OpenFeature);

const values = readConfig(
  defineConfig('Sample', {
    port: { key: 'PORT', schema: z.coerce.number().default(80) },
    debug: { key: 'DEBUG', schema: envBoolean() },
  }),
);
values satisfies { port: number; debug: boolean };
// @ts-expect-error Only declared settings exist.
values.host satisfies string;
