import { existsSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { parseArgs } from 'node:util';
import { createHttpClient } from '@mortise/http';
import { loadSigner } from './accounts/signer.ts';
import { environment, readSettings } from './config.ts';
import { advanceOrder, signRequest } from './orders/operator.ts';

const usage = 'Usage: advance-order <order number> [--url <origin of the running server>]';

/** Goes through the running server, as an embedded database admits no second process. */
async function run(): Promise<string> {
  const { values, positionals } = parseArgs({
    options: { url: { type: 'string' } },
    allowPositionals: true,
  });
  const number = /^#?(\d{1,9})$/.exec(positionals.join(' '))?.[1];
  if (!number) throw new Error(usage);

  const settings = readSettings(environment(), { key: 'PORT', fallback: 3000 });
  const { host, port, authSecret, dataDir } = settings;
  if (!authSecret && !existsSync(dataDir)) {
    throw new Error(
      `No server keeps its data in ${dataDir}. Set DATA_DIR or AUTH_SECRET as the server has it.`,
    );
  }
  const origin = values.url ?? `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  if (!URL.canParse(origin)) throw new Error(usage);

  const http = createHttpClient({ baseUrl: new URL('/api', origin).href });
  const body = signRequest(await loadSigner(settings), Number(number));
  const result = await http.call(advanceOrder, { body });
  if (result.isOk()) return `Order ${number} is now ${result.value.status}.`;
  const refusal = result.error.kind === 'status' ? result.error.body?.detail : undefined;
  throw new Error(
    refusal ??
      `No shop answered at ${origin}. Start it, or pass --url. In development it is on port 3001.`,
  );
}

try {
  console.log(await run());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
