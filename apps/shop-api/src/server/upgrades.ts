import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { collection } from '@mortise/core';

/** Takes the WebSocket connections to one path. */
export interface Upgrade {
  /** Gets the arguments of Node's `upgrade` event, which suit `handleUpgrade` of `ws`. */
  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Says goodbye to its clients. It runs at shutdown, while the database is still open. */
  close(): void | Promise<void>;
}

/**
 * The WebSocket endpoints. Like a handler's, a path is under `/api`. Each is built once, at start.
 *
 * @example
 * contribute(Upgrades, [Tokens], createSocketServer, { path: '/graphql' })
 */
export const Upgrades = collection('Upgrades').of<Upgrade, { readonly path: `/${string}` }>();
