import { homedir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@mortise/core';
import * as z from 'zod/mini';

export const TerminalConfig = defineConfig('TerminalConfig', {
  url: {
    key: 'SHOP_URL',
    schema: z._default(z.url({ protocol: /^https?$/ }), 'http://127.0.0.1:3001'),
  },
  home: {
    key: 'SHOP_HOME',
    schema: z._default(z.string(), () => join(homedir(), '.mortise-shop')),
  },
});
