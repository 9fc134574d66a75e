import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startShop, type Account } from '@mortise/test-server';
import { runNode } from '../run-node.ts';
import type { ScratchCopy } from '../scratch-copy.ts';
import { Findings } from './findings.ts';
import type { Target } from './targets.ts';

/** Command lines, each with its answers. Between them, they return every intent. */
const tourOf = ({ email, password }: Account): [line: string, ...answers: string[]][] => [
  ['browse'],
  ['show tarn-jug'],
  ['add tarn-jug'],
  ['checkout', email, password, '1', 'y'],
  ['remove tarn-jug'],
  ['sign-out'],
  ['orders', email, password],
];

/** Runs the copy's terminal against a real server. */
export async function exerciseTerminal(copy: ScratchCopy, target: Target): Promise<Findings> {
  await using stack = new AsyncDisposableStack();
  const shop = stack.adopt(await startShop(), (started) => started.stop());
  const home = stack.use(await mkdtempDisposable(join(tmpdir(), 'shop-home-')));
  const env = {
    SHOP_URL: shop.url,
    SHOP_HOME: home.path,
    NODE_COMPILE_CACHE: join(copy.root, 'node_modules/.cache/node'),
  };

  const findings = new Findings();
  for (const [line, ...answers] of tourOf(await shop.newAccount())) {
    const words = line.split(' ');
    const { code, stderr } = await runNode([target.main, ...words], {
      cwd: join(copy.root, target.app),
      env,
      input: answers.map((answer) => `${answer}\n`).join(''),
    });
    findings.read(stderr);
    // This is the terminal's not-found page. If the command was not typed, an intent led to it.
    const missing = /There is no command "(.+?)"/.exec(stderr)?.[1];
    if (missing && missing !== words[0]) {
      findings.failures.add(`"${line}" leads to the command "${missing}", which is not found.`);
    }
    if (findings.failures.size > 0) break;
    if (code !== 0) findings.lost.add(`"${line}" fails: ${stderr.trim().split('\n').at(-1)}`);
  }
  return findings;
}
