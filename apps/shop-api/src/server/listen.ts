import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { SetupError } from '../setup-error.ts';

export interface Address {
  readonly host: string;
  readonly port: number;
  /** The variable that sets the port, for messages. */
  readonly portName: string;
}

type Respond = (request: Request) => Response | Promise<Response>;

/** A bound port. Disposing it lets the requests in flight finish. */
export interface Listener extends AsyncDisposable {
  readonly url: string;
  /** Starts answering. Requests that came earlier have waited for this. */
  serve(respond: Respond): void;
}

const drainMs = 5000;

/** Takes the port at once, so that a clash is reported before anything slow begins. */
export async function listen({ host, port, portName }: Address): Promise<Listener> {
  const ready = Promise.withResolvers<Respond>();
  const handle = getRequestListener(async (request) => (await ready.promise)(request));
  const server = createServer((request, response) => void handle(request, response));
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
      ready.resolve(() => new Response('The server is stopping.', { status: 503 }));
      // `close` ends only the connections that are idle now; the rest become so one by one.
      using _sweep = setInterval(() => server.closeIdleConnections(), 50);
      using _limit = setTimeout(() => server.closeAllConnections(), drainMs);
      await once(server.close(), 'close');
    },
  };
}
