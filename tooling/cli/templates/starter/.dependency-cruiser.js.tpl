import { defineBoundaries } from '@mortise/cli';

export default defineBoundaries({ root: import.meta.dirname });
