import { cp, mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as TestServer from '@mortise/test-server';
import type { ScratchCopy } from '../scratch-copy.ts';
import { Findings } from './findings.ts';

/** Starts the copy's server on a copy of `dataDir`, sends it a request, and stops it. */
export async function exerciseApi(copy: ScratchCopy, dataDir: string): Promise<Findings> {
  // `launchShop` runs the server of the tree that it lies in.
  const launcher = pathToFileURL(join(copy.root, 'tooling/test-server/src/launch-shop.ts'));
  const { launchShop } = (await import(launcher.href)) as Pick<typeof TestServer, 'launchShop'>;
  await using data = await mkdtempDisposable(join(tmpdir(), 'shop-data-'));
  await cp(dataDir, data.path, { recursive: true });

  const findings = new Findings();
  const server = launchShop({ DATA_DIR: data.path });
  try {
    // A server that ends before it is ready has an exit code, and that is judged below.
    const url = await server.ready.catch(() => undefined);
    const health = url && (await fetch(`${url}/api/health`));
    if (health && !health.ok) findings.lost.add(`GET /api/health answers ${health.status}.`);
  } finally {
    await server.kill();
  }

  const { code, stderr } = await server.exited;
  if (code === null) throw new Error(`The API was killed.\n${stderr}`);
  findings.read(stderr);
  if (code !== 0 && findings.failures.size === 0) {
    const reason = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim();
    findings.failures.add(`The server ended with the code ${code}: ${reason}`);
  }
  return findings;
}
