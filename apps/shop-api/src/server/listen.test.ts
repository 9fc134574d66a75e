import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { listen } from './listen.ts';

test('hands a WebSocket to the owner of its path, and has it closed at shutdown', async () => {
  const sockets = [];
  const upgrade = {
    accept(_, socket) {
      sockets.push(socket.resume());
      socket.write(
        'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n',
      );
    },
    close: () => sockets.forEach((socket) => socket.end('goodbye')),
  };
  const listener = await listen({ host: '127.0.0.1', port: 0, portName: 'PORT' });
  listener.serve({ respond: () => new Response('page'), upgrades: new Map([['/live', upgrade]]) });
  const ask = (path, protocol, event) =>
    once(
      get(listener.url + path, {
        agent: false,
        headers: { connection: 'upgrade', upgrade: protocol },
      }),
      event,
    );

  expect((await ask('/other', 'websocket', 'response'))[0].resume().statusCode).toBe(404);
  expect((await ask('/live', 'h2c', 'response'))[0].resume().statusCode).toBe(200);
  const [, socket] = await ask('/live?x=1', 'websocket', 'upgrade');
  const [[last]] = await Promise.all([once(socket, 'data'), listener[Symbol.asyncDispose]()]);
  expect(String(last)).toBe('goodbye');
});
