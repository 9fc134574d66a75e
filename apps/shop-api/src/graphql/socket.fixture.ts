import { once } from 'node:events';
import { orderChanged } from '@shop/contract/graphql';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** Speaks graphql-ws by hand, which shows close codes and lets a test know that it is subscribed. */
export async function subscribe(shop, connectionParams, query = String(orderChanged)) {
  const socket = new WebSocket(`${shop.url}/api/graphql`, 'graphql-transport-ws');
  onTestFinished(() => socket.terminate());
  const send = (message) => socket.send(JSON.stringify(message));
  const closed = once(socket, 'close').then(([code]) => code);
  const subscribed = Promise.withResolvers();
  const [changes, errors] = [[], []];

  socket.on('open', () => send({ type: 'connection_init', payload: connectionParams }));
  socket.on('message', (text) => {
    const { type, payload } = JSON.parse(text);
    if (type === 'connection_ack') {
      send({ type: 'subscribe', id: '1', payload: { query } });
      // The protocol acknowledges no subscription, but a pong follows what came before its ping.
      send({ type: 'ping' });
    }
    if (type === 'pong') subscribed.resolve(true);
    if (type === 'error') errors.push(...payload);
    if (type === 'next' && payload.errors) errors.push(...payload.errors);
    if (type === 'next' && payload.data) changes.push(payload.data.orderChanged);
  });
  const wasAdmitted = await Promise.race([subscribed.promise, closed.then(() => false)]);
  return { wasAdmitted, changes, errors, closed };
}
