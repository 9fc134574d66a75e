import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, run } from './run.js';

await main(async () => {
  const destination = join(root, '.packs');
  /** @type {{ path: string, private?: boolean }[]} */
  const packages = JSON.parse(
    await run(['pnpm', 'list', '--recursive', '--depth=-1', '--json'], { quiet: true }),
  );

  // Tarballs of earlier versions would be mistaken for current ones.
  rmSync(destination, { recursive: true, force: true });
  for (const { path } of packages.filter((each) => !each.private)) {
    await run(['pnpm', 'pack', '--pack-destination', destination], { cwd: path, quiet: true });
  }
  for (const tarball of readdirSync(destination)) console.log(join('.packs', tarball));
});
