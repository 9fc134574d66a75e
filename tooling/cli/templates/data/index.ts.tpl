export { __pascal__Store } from './__name__-store.ts';
export { __manifest__ } from './module.ts';
