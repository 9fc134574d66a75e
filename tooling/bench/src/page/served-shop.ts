import { join } from 'node:path';
import { buildWebApp, launchBrowser, type Browser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { repository } from '../run-tool.ts';

export const shopDir = join(repository, 'apps/shop');

/** Runs `work` with the production build of the shop on its real server, and a browser. */
export async function withServedShop<Result>(
  work: (url: string, browser: Browser) => Promise<Result>,
): Promise<Result> {
  await using started = new AsyncDisposableStack();
  const web = started.adopt(await buildWebApp(shopDir), (build) => build.remove());
  const shop = started.adopt(await startShop({ webDir: web.dir }), (server) => server.stop());
  return await work(shop.url, started.use(await launchBrowser()));
}
