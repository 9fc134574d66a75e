import type { Instance } from './distinct-classes.ts';
import type { Plan, Service } from './plan.ts';

interface Wired<Key> {
  get(key: Key): Instance;
  /** Opens a scope, looks `key` up in it and closes it, waiting only if the library needs that. */
  inScope?(key: Key): Instance | Promise<Instance>;
}

/** One library, used as its documentation recommends. */
export interface Contender<Key = unknown> {
  keyOf(service: Service): Key;
  /** Declares the plan's modules and services, and starts the container. */
  start(plan: Plan): Wired<Key> | Promise<Wired<Key>>;
}
