import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { SetupError } from '../setup-error.ts';
import type { Upgrade } from './upgrades.ts';

export interface Address {
  readonly host: string;
  readonly port: number;
  /** The variable that sets the port, for messages. */
  readonly portName: string;
}

/** What answers on a port. */
interface Site {
  readonly respond: (request: Request, bindings: object) => Response | Promise<Response>;
  /** By path. */
  readonly upgrades: ReadonlyMap<string, Upgrade>;
}

const stopping: Site = {
  respond: () => new Response('The server is stopping.', { status: 503 }),
  upgrades: new Map(),
};

/** A bound port. Disposing it lets the requests in flight finish. */
export interface Listener extends AsyncDisposable {
  readonly url: string;
  /** Starts answering. Requests that came earlier have waited for this. */
  serve(site: Site): void;
}

const drainMs = 5000;

/** Takes the port at once, so that a clash is reported before anything slow begins. */
export async function listen({ host, port, portName }: Address): Promise<Listener> {
  const ready = Promise.withResolvers<Site>();
  const handle = getRequestListener(async (request, bindings) =>
    (await ready.promise).respond(request, bindings),
  );
  const server = createServer(
    {
      // With Node's five seconds, a busy client or a proxy reuses a connection just as it is closed.
      keepAliveTimeout: 120_000,
      // Other offers, such as `h2c`, are declined by answering as usual.
      shouldUpgradeCallback: ({ headers }) => headers.upgrade?.toLowerCase() === 'websocket',
    },
    (request, response) => void handle(request, response),
  );

  // Node forgets a socket once it is upgraded, but `close` still waits for it.
  const upgraded = new Set<Duplex>();
  server.on('upgrade', (request, socket, head) => {
    upgraded.add(socket);
    socket.on('close', () => upgraded.delete(socket)).on('error', () => socket.destroy());
    void ready.promise.then(({ upgrades }) => {
      const upgrade = upgrades.get(request.url?.split('?')[0] ?? '');
      if (upgrade) upgrade.accept(request, socket, head);
      else
        socket.end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n', () => socket.destroy());
    });
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop the program that holds it, or set ${portName} to another.`
        : `Cannot listen on ${JSON.stringify(host)}, port ${port} (${code}). Check HOST and ${portName}.`,
    );
  }

  const bound = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`,
    serve: ready.resolve,
    async [Symbol.asyncDispose]() {
      ready.resolve(stopping);
      const { upgrades } = await ready.promise;
      // `close` ends only the connections that are idle now; the rest become so one by one.
      using _sweep = setInterval(() => server.closeIdleConnections(), 50);
      using _limit = setTimeout(() => {
        server.closeAllConnections();
        for (const socket of upgraded) socket.destroy();
      }, drainMs);
      await Promise.all([
        once(server.close(), 'close'),
        ...[...upgrades.values()].map(async (upgrade) => upgrade.close()),
      ]);
    },
  };
}
