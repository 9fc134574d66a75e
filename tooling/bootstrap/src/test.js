import { ensureBrowser } from './ensure-browser.js';
import { install } from './install.js';
import { main, run } from './run.js';

/** Arguments for pnpm, quickest first. The first step that fails ends the run. */
const steps = [
  ['run', 'format:check'],
  ['run', 'lint:unused'],
  ['run', 'lint'],
  ['run', 'typecheck'],
  ['run', 'mortise', 'check'],
  ['run', 'lint:deps'],
  ['run', 'build'],
  ['exec', 'vitest', 'run'],
];

await main(async () => {
  await install();
  process.env.CHROME_PATH = await ensureBrowser();
  console.log(`Browser tests use ${process.env.CHROME_PATH}.`);
  for (const [index, step] of steps.entries()) {
    console.log(`\n[${index + 1}/${steps.length}] pnpm ${step.join(' ')}`);
    await run(['pnpm', ...step]);
  }
  console.log('\nEvery check passed.');
});
