import { createMemoryAdapter } from '@mortise/core';
import { LoggingObserver } from './state-observer.ts';

/** An observer, with what it logged and the failures that reached the global handler. */
export function observed() {
  const logs = [];
  const unheard = [];
  const at = (level) => (message, fields) => logs.push({ level, message, ...fields });
  const logger = { debug: at('debug'), warn: at('warn'), error: at('error') };
  return { logs, unheard, observer: new LoggingObserver(logger, [(f) => unheard.push(f)]) };
}

/** Work that the test ends by hand. Each call is listed in `calls`. */
export function manual() {
  const calls = [];
  const work = (...args) => {
    const call = { args, signal: args.at(-1), ...Promise.withResolvers() };
    calls.push(call);
    return call.promise;
  };
  return Object.assign(work, { calls });
}

export function record(source) {
  const seen = [];
  source.subscribe((value) => seen.push(value));
  return seen;
}

/** Lets every promise that is not waiting on the test settle. */
export const drained = () => new Promise((resolve) => setImmediate(resolve));

/** One store shared by tabs, each of which hears of the others' changes, later, as in a browser. */
export function device() {
  const disk = createMemoryAdapter();
  const watchers = new Set();
  function tab() {
    const writes = [];
    const tell = (key) => {
      writes.push(key);
      for (const each of watchers)
        if (each.writes !== writes) setImmediate(() => each.listener(key));
    };
    return {
      ...disk,
      writes,
      set: (key, text) => disk.set(key, text).then(() => tell(key)),
      remove: (key) => disk.remove(key).then(() => tell(key)),
      watch(listener) {
        const watcher = { writes, listener };
        watchers.add(watcher);
        return () => watchers.delete(watcher);
      },
    };
  }
  return { disk, tab };
}
