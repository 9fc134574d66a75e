import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build, defaultClientConditions } from 'vite';

/** A page on loopback whose script has run once the page has loaded. */
export interface ServedModule {
  readonly url: string;
  close(): Promise<void>;
}

/** Bundles a module, and serves a page at every path with its exports on the global `subject`. */
export async function serveModule(entry: string): Promise<ServedModule> {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
    define: { 'process.env.NODE_ENV': JSON.stringify('development') },
    build: { write: false, minify: false, lib: { entry, name: 'subject', formats: ['iife'] } },
  });
  const script = Array.isArray(built) ? built[0]!.output[0].code : '';
  const page =
    '<!doctype html><html lang="en"><title>Test</title><body><script src="/subject.js"></script>';

  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/subject.js' ? ['javascript', script] : ['html', page];
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
