// Arguments: a client's name and the server's URL. Prints microseconds for each call.
import assert from 'node:assert/strict';
import { clients, type ClientName } from './clients.ts';

const [warmUp, calls] = [1500, 2000];
const [name, url] = process.argv.slice(2) as [ClientName, string];
const getProduct = await clients[name](url);

async function call(times: number): Promise<void> {
  for (let i = 0; i < times; i++) assert.equal((await getProduct('tarn-jug')).stock, 12);
}

await call(warmUp);
const [start, usage] = [performance.now(), process.cpuUsage()];
await call(calls);
const { user, system } = process.cpuUsage(usage);
const time = ((performance.now() - start) * 1000) / calls;
console.log(JSON.stringify({ time, cpu: (user + system) / calls }));
