import { checkout } from './checkout.ts';
import { run } from './run.ts';

/** Vitest runs this once, before any test of the packed kit. */
export async function setup(): Promise<void> {
  await run(checkout, 'pnpm', 'run', 'pack:kit');
}
