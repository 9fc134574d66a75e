import { contribute, defineModule } from '@mortise/core';
import { sampleProducts } from '@shop/contract/samples';
import type { Context } from 'hono';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { Handlers } from '../server/handlers.ts';
import { problem, problemResponse } from '../server/problem.ts';
import { seedCatalog } from './seed-catalog.ts';

/** The sample catalogue and its pictures. A shop with real products leaves this module out. */
export const samplesModule = defineModule({
  name: 'samples',
  imports: [databaseModule],
  contributes: [
    contribute(Handlers, [], () => servePicture, { method: 'GET', path: '/images/:file' }),
  ],
  onStart: ({ get }) => seedCatalog(get(Database)),
});

function servePicture(context: Context): Response {
  const product = sampleProducts.find(({ image }) => image === context.req.path);
  if (!product) return problemResponse(problem('not-found', 'There is no such picture.'));
  const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'public, max-age=3600' };
  return new Response(product.draw(), { headers });
}
