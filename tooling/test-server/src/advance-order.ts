import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { apiDir } from './launch-shop.ts';
import { sharedSecret, type Shop } from './start-shop.ts';

/**
 * Runs the real `advance-order` command beside a running server, and gives what it prints. It
 * rejects, with the command's message, if the command fails.
 *
 * @example
 * await advanceOrder(shop, order.number); // 'Order 1001 is now packed.'
 */
export async function advanceOrder(
  { url, dataDir }: Pick<Shop, 'url' | 'dataDir'>,
  number: string,
): Promise<string> {
  const isEmbedded = existsSync(join(dataDir, 'postgres'));
  const env = {
    SystemRoot: process.env.SystemRoot,
    DATA_DIR: dataDir,
    DATABASE_URL: '',
    AUTH_SECRET: isEmbedded ? '' : sharedSecret,
  };
  const command = ['--conditions=@mortise/source', join(apiDir, 'src/advance-order.ts')];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...command, number, '--url', url],
    { env },
  );
  return stdout.trim();
}
