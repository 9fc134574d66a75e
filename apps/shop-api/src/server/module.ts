import { coreModule, CurrentScope, defineModule, Logger, singleton, token } from '@mortise/core';
import type { Hono } from 'hono';
import { Tokens } from '../accounts/tokens.ts';
import { createRouter } from './router.ts';

/** The folder of the built web app. */
export const WebDir = token('WebDir').of<string>();

/** Turns a request into a response. It holds no port: `serve.ts` puts it on one. */
export const Router = token('Router').of<Hono>();

export const serverModule = defineModule({
  name: 'server',
  imports: [coreModule],
  requires: [WebDir, Tokens],
  providers: [singleton(Router, [CurrentScope, WebDir, Tokens, Logger], createRouter)],
  exports: [Router],
});
