import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

const acts = {
  drop: (response) => response.destroy(),
  silence: () => {},
  stall: (response) => response.write('{'),
  html: (response, status) => response.writeHead(+status).end('<html>'),
  bytes: (response, size) => response.end(Buffer.alloc(+size, '1')),
  zipped: (response, size) =>
    response.setHeader('content-encoding', 'gzip').end(gzipSync(Buffer.alloc(+size, '1'))),
  endless: (response) =>
    response.on('drain', () => response.write(Buffer.alloc(1e5))).write(Buffer.alloc(1e5)),
  after: (response, value) =>
    response.writeHead(429, { 'retry-after': value, date: 'Mon, 01 Jan 2001 00:00:00 GMT' }).end(),
  redirect: (response, location) => response.writeHead(307, { location }).end(),
  cookie: (response) => response.setHeader('set-cookie', 'refresh=sample; HttpOnly; Path=/').end(),
};

/**
 * Serves `/play/<key>?act=503&act=drop&act=200`: each request for a key gets the next act, and the
 * last one repeats. `/seen/<key>` lists those requests. Any other path gets `page`.
 */
export async function startUnrulyServer(page = '') {
  const seen = {};
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const [, route, key] = pathname.split('/');
    const requests = (seen[key] ??= []);
    // Chromium itself repeats a request that fails on a reused connection.
    response.setHeader('connection', 'close');
    for (const part of ['origin', 'headers', 'methods'])
      response.setHeader(`access-control-allow-${part}`, '*');
    if (request.method === 'OPTIONS') return response.end();
    if (route === 'seen') return response.end(JSON.stringify(requests));
    if (route !== 'play')
      return response.setHeader('content-type', 'text/html; charset=utf-8').end(page);

    const play = (body) => {
      const script = searchParams.getAll('act');
      const [, act, argument] = /^(\w+):?(.*)$/.exec(script[requests.length] ?? script.at(-1));
      const hash = createHash('sha1').update(body).digest('hex');
      requests.push({
        headers: request.headers,
        hash,
        size: body.length,
        start: body.toString('utf8', 0, 300),
      });
      return acts[act] ? acts[act](response, argument) : response.writeHead(+act).end();
    };
    return void buffer(request).then(play, () => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
