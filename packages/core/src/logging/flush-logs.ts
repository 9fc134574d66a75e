import { token } from '../container/key.ts';

/** Has every sink send what it holds. It takes 5 seconds at most, and never rejects. */
export const FlushLogs = /* @__PURE__ */ (() => token('FlushLogs').of<() => Promise<void>>())();
