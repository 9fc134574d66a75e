import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { contentPolicy } from './content-policy.ts';

/** Serves a built single-page app: its files, and its HTML for any address that is a page. */
export function createWebApp(folder: string): Hono {
  const web = new Hono();
  const page = join(folder, 'index.html');
  if (!existsSync(page)) {
    return web.get('*', (c) =>
      c.text('The web app is not built. Run `pnpm build` or set WEB_DIR, then restart.', 404),
    );
  }

  // Read once, so that the page and the hashes in its policy always agree.
  const html = readFileSync(page, 'utf8');
  const policy = contentPolicy(html);

  web.use(async (c, next) => {
    await next();
    // Vite puts a hash of its content into each asset's name.
    const immutable = c.res.ok && c.req.path.startsWith('/assets/');
    c.header('cache-control', immutable ? 'public, max-age=31536000, immutable' : 'no-cache');
    c.header('content-security-policy', policy);
  });
  web.on('GET', ['/', '/index.html'], etag(), (c) => c.html(html));
  web.get('*', serveStatic({ root: folder, precompressed: true }));
  web.get('*', etag(), (c) => (namesFile(c.req.path) ? c.notFound() : c.html(html)));
  return web;
}

/** HTML in place of a missing script would fail later, with a baffling syntax error. */
function namesFile(path: string): boolean {
  return path.startsWith('/assets/') || /\.\w+$/.test(path);
}
