import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { z } from 'zod';
import {
  createApp,
  defineConfig,
  defineModule,
  envBoolean,
  provideConfig,
  readConfig,
  singleton,
  token,
} from '../index.ts';

const Server = defineConfig('Server', {
  port: { key: 'PORT', schema: z.coerce.number().default(80) },
  debug: { key: 'DEBUG', schema: envBoolean(true) },
});

it('injects typed values', () => {
  const Port = token('Port').of();
  const module = defineModule({
    name: 'm',
    requires: [Server],
    providers: [singleton(Port, [Server], ({ port }) => port)],
    exports: [Port],
  });
  const app = createApp({ modules: [module], overrides: provideConfig([Server], { PORT: '8' }) });
  expect(app.get(Port)).toBe(8);
});

it('takes a blank value as unset', () => {
  expect(readConfig(Server, { PORT: ' ', DEBUG: '' })).toEqual({ port: 80, debug: true });
});

it.each([
  ...['false', 'FALSE', '0', 'no', 'off', ' Off '].map((text) => [text, false]),
  ...['true', 'TRUE', '1', 'yes', 'on'].map((text) => [text, true]),
])('reads %j as %s', (DEBUG, expected) => {
  expect(readConfig(Server, { DEBUG }).debug).toBe(expected);
});

it('reports the bad keys of all configs together, by name and never by value', () => {
  const Other = defineConfig('Other', {
    a: { key: 'MISSING', schema: z.string() },
    b: {
      key: 'QUOTED',
      schema: z.string().refine(() => false, { error: ({ input }) => `Bad ${input}` }),
    },
    c: { key: 'THROWN', schema: z.string().transform((text) => JSON.parse(text)) },
    d: { key: 'ASYNC', schema: z.string().refine(async () => true) },
  });
  const env = { PORT: 'hush', DEBUG: 'hush', QUOTED: 'hush', THROWN: 'hush', ASYNC: 'hush' };
  let error;
  try {
    provideConfig([Server, Other], env);
  } catch (thrown) {
    error = thrown;
  }
  expect(error.problems.map(({ key }) => key)).toEqual([
    'PORT',
    'DEBUG',
    'MISSING',
    'QUOTED',
    'THROWN',
    'ASYNC',
  ]);
  expect(error.message).toContain('MISSING: It is not set.');
  expect(inspect(error)).not.toContain('hush');
});
