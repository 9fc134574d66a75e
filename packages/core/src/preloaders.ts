import { collection } from './container/collection.ts';
import type { Module } from './container/module.ts';

/**
 * Each loads what a module needs before it shows, such as its translations. The router runs them
 * alongside a screen's code, so that one does not wait for the other.
 */
export const Preloaders =
  /* @__PURE__ */ collection('Preloaders').of<(module: Module) => Promise<unknown>>();
