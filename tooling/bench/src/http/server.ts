// Answers every request with one sample product, and tells its parent the port.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const body = JSON.stringify({
  slug: 'tarn-jug',
  name: 'Tarn Jug',
  description: 'A sample stoneware jug with a pulled handle. '.repeat(8),
  price: { amount: 4800, currency: 'EUR' },
  stock: 12,
});

const server = createServer((_request, response) => {
  response.setHeader('content-type', 'application/json').end(body);
}).listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));

process.on('disconnect', () => process.exit());
