import { delimiter, join } from 'node:path';
import { install } from './install.js';
import { handOver, main, root, run } from './run.js';

// `mortise create`, with this checkout's packages as the kit.
await main(async () => {
  const args = process.argv.slice(2);
  const usersPath = (process.env.PATH ?? '').split(delimiter);
  const asksForHelp = args.includes('--help') || args.includes('-h');
  await install();
  if (!asksForHelp) {
    console.log('Packing the kit…');
    await run(['node', 'tooling/bootstrap/src/pack-kit.js'], { quiet: true });
  }
  const mortise = ['--conditions=@mortise/source', join(root, 'tooling/cli/bin/mortise.js')];
  // npm runs a script in the checkout, and a relative folder is meant from where it was typed.
  await handOver(
    ['node', ...mortise, 'create', '--kit', join(root, '.packs'), ...args],
    process.env.INIT_CWD,
  );

  const fetched = (process.env.PATH ?? '').split(delimiter).slice(0, -usersPath.length);
  if (fetched.length === 0 || process.exitCode || asksForHelp || args.includes('--dry-run')) return;
  const folders = fetched.join(delimiter);
  const borrow =
    process.platform === 'win32'
      ? `$env:Path = '${folders.replaceAll("'", "''")};' + $env:Path`
      : `export PATH='${folders.replaceAll("'", "'\\''")}':"$PATH"`;
  console.log(
    '\nThe workspace needs Node 24.15 or a later 24 (https://nodejs.org) and pnpm 12\n' +
      '(npm install --global pnpm@12), and this machine lacks one or both. Until you install them,\n' +
      `this lends a terminal the copies that were fetched for the checkout:\n\n  ${borrow}`,
  );
});
