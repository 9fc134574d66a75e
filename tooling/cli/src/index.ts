export { defineBoundaries } from './boundaries/define-boundaries.ts';
export type { BoundariesOptions } from './boundaries/options.ts';
