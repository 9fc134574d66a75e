import { coreModule, CurrentScope, defineModule, Logger, singleton, token } from '@mortise/core';
import type { Hono } from 'hono';
import { createRouter } from './router.ts';

/** The folder of the built web app. */
export const WebDir = token('WebDir').of<string>();

/** Turns a request into a response. It holds no port: `main.ts` puts it on one. */
export const Router = token('Router').of<Hono>();

export const serverModule = defineModule({
  name: 'server',
  imports: [coreModule],
  requires: [WebDir],
  providers: [singleton(Router, [CurrentScope, WebDir, Logger], createRouter)],
  exports: [Router],
});
