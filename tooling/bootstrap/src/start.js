import { assertPortFree } from './assert-port-free.js';
import { install } from './install.js';
import { main, run, serve } from './run.js';

await main(async () => {
  await assertPortFree();
  await install();
  console.log('Building the shop…');
  await run(['pnpm', 'exec', 'turbo', 'run', 'build', '--filter=@shop/web', '--filter=@shop/api'], {
    quiet: true,
  });
  await serve(['node', 'apps/shop-api/dist/main.js']);
});
