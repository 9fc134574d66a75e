import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Problem } from './problem.ts';

/** Succeeds when the server can reach its database. */
export const getHealth = endpoint({
  method: 'GET',
  path: '/health',
  response: z.object({ status: z.literal('ok') }),
  error: Problem,
  anonymous: true,
});
