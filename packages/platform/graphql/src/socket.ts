import type { Client } from 'graphql-ws/client';

export interface SocketOptions {
  readonly url: string;
  readonly token: string | undefined;
  readonly pingIntervalMs: number;
  readonly signal: AbortSignal;
  /** The server has accepted the connection. `drop` ends it as if the server had sent `code`. */
  readonly onOpen: (client: Client, drop: (code: number) => void) => void;
  /** The server has answered a ping, so the connection has lasted. */
  readonly onPong: () => void;
  /** Runs before the client tells its subscriptions, which it may tell that they completed. */
  readonly onEnd: () => void;
}

const lost = 1006;

/**
 * Runs one connection, and resolves to its close code. graphql-ws's own reconnecting is off: it
 * gives up at 4401, cannot be cancelled while it waits, and does not wait at all after a 1000.
 */
export async function runSocket(options: SocketOptions): Promise<number> {
  const { url, token, pingIntervalMs, signal, onOpen, onPong, onEnd } = options;
  const library = await import('graphql-ws/client').catch(() => undefined);
  if (!library || signal.aborted) return lost;

  return new Promise((resolve) => {
    let state: 'opening' | 'open' | 'ended' = 'opening';
    let silence: ReturnType<typeof setTimeout> | undefined;
    const leave = (): void => end(1000);

    function expectAnswer(): void {
      clearTimeout(silence);
      silence = setTimeout(() => end(lost), pingIntervalMs);
    }

    function end(code: number): void {
      if (state === 'ended') return;
      const isOrderly = state === 'open' && code !== lost;
      state = 'ended';
      clearTimeout(silence);
      signal.removeEventListener('abort', leave);
      onEnd();
      Promise.resolve(client.dispose()).catch(() => {});
      // `dispose` waits for an acknowledgement and a closing handshake, which may never come.
      if (!isOrderly) client.terminate();
      resolve(code);
    }

    const client = library.createClient({
      url,
      connectionParams: token === undefined ? {} : { authorization: `Bearer ${token}` },
      lazy: false,
      retryAttempts: 0,
      keepAlive: pingIntervalMs,
      onNonLazyError: () => end(lost),
      on: {
        connected() {
          if (state === 'ended') return;
          state = 'open';
          clearTimeout(silence);
          onOpen(client, end);
        },
        // graphql-ws sends pings, but does nothing when they go unanswered.
        ping(isFromServer) {
          if (!isFromServer && state === 'open') expectAnswer();
        },
        pong(isFromServer) {
          if (!isFromServer || state !== 'open') return;
          clearTimeout(silence);
          onPong();
        },
        closed: (event) => end((event as CloseEvent).code),
        error: () => end(lost),
      },
    });
    signal.addEventListener('abort', leave);
    expectAnswer();
  });
}
