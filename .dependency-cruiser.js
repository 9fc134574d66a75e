// By path, not as '@mortise/cli': Node then runs the source, so there is no build to miss or to go stale.
import { defineBoundaries } from './tooling/cli/src/index.ts';

export default defineBoundaries({ root: import.meta.dirname });
