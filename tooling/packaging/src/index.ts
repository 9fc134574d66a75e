export { checkout, packs, scratchFolder } from './checkout.ts';
export { run } from './run.ts';
