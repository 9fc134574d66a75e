import { collection } from '../container/collection.ts';

/** Field names that the app's logger hides, beside the usual ones. */
export const RedactedKeys = /* @__PURE__ */ (() => collection('RedactedKeys').of<string>())();
