export { defineBoundaries, type BoundariesOptions } from './boundaries/define-boundaries.ts';
