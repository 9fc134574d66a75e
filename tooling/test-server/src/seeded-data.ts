import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { apiDir, launchShop } from './launch-shop.ts';

const cacheDir = resolve(import.meta.dirname, '../node_modules/.cache/seeded-data');

/** All that decides what a new data folder holds. */
const inputs = [
  'migrations/**/*.{sql,json}',
  'src/accounts/{passwords,sample-account}.ts',
  'src/{database,samples}/*.ts',
  '../../packages/contracts/shop/src/{search,samples/*}.ts',
  'node_modules/@electric-sql/pglite/package.json',
];

let seeded: Promise<string> | undefined;

/** A migrated and seeded data folder, to be copied. Making one takes far longer than copying it. */
export function seededData(): Promise<string> {
  return (seeded ??= findOrMake(join(cacheDir, hashInputs())));
}

function hashInputs(): string {
  const hash = createHash('sha256');
  for (const file of globSync(inputs, { cwd: apiDir }).sort()) {
    if (!file.endsWith('.test.ts')) hash.update(file).update(readFileSync(join(apiDir, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

async function findOrMake(folder: string): Promise<string> {
  if (existsSync(folder)) return folder;
  await mkdir(cacheDir, { recursive: true });
  const draft = await mkdtemp(`${folder}-draft-`);
  try {
    const server = launchShop({ DATA_DIR: draft });
    await server.ready;
    const { code, stderr } = await server.kill();
    if (code !== 0) throw new Error(`The shop API did not stop cleanly (${code}).\n${stderr}`);
    // Each copy makes a secret of its own.
    await rm(join(draft, 'auth-secret'));
    // Test files may race to here. The rename is atomic, and the losers use the winner's folder.
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
    return folder;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
