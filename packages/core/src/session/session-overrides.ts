import { collection } from '../container/collection.ts';
import type { Provider } from '../container/provider.ts';

/**
 * Each is asked for overrides whenever a session opens, whoever restarted it. It lives at the root.
 *
 * @example
 * contribute(SessionOverrides, [Demo], (demo) => () => (demo.isOn ? loadDemoOverrides() : []));
 */
export const SessionOverrides =
  /* @__PURE__ */ collection('SessionOverrides').of<
    () => readonly Provider[] | Promise<readonly Provider[]>
  >();
