import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, run } from './run.js';

await main(async () => {
  const destination = join(root, '.packs');
  /** @type {{ name: string, path: string, private?: boolean }[]} */
  const packages = JSON.parse(
    await run(['pnpm', 'list', '--recursive', '--depth=-1', '--json'], { quiet: true }),
  );

  // Tarballs of earlier versions would be mistaken for current ones.
  rmSync(destination, { recursive: true, force: true });
  const published = packages.filter((each) => !each.private);
  const filters = published.map(({ name }) => `--filter=${name}`);
  await run(['pnpm', 'exec', 'turbo', 'run', 'build', '--concurrency=2', ...filters], {
    quiet: true,
  });
  // `prepack`, which an install from git relies on, would only build them again.
  /** @type {import('./run.js').Command} */
  const pack = ['pnpm', 'pack', '--config.ignore-scripts=true', '--pack-destination', destination];
  for (const { path } of published) await run(pack, { cwd: path, quiet: true });
  for (const tarball of readdirSync(destination)) console.log(join('.packs', tarball));
});
