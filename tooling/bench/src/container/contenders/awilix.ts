import { asClass, createContainer, InjectionMode, Lifetime } from 'awilix';
import type { Contender } from '../contender.ts';
import type { Instance } from '../distinct-classes.ts';

const lifetimes = {
  singleton: Lifetime.SINGLETON,
  transient: Lifetime.TRANSIENT,
  scoped: Lifetime.SCOPED,
};

/** Its README recommends the classic mode, which reads the names of parameters, for Node. */
export const awilix: Contender<string> = {
  keyOf: (service) => service.name,
  start(plan) {
    const root = createContainer<Record<string, Instance>>({
      strict: true,
      injectionMode: InjectionMode.CLASSIC,
    });
    for (const { services } of plan) {
      for (const { name, Class, lifetime } of services) {
        root.register(name, asClass(Class, { lifetime: lifetimes[lifetime] }));
      }
    }
    return {
      get: (key) => root.resolve(key),
      async inScope(key) {
        const scope = root.createScope();
        const service = scope.resolve(key);
        await scope.dispose();
        return service;
      },
    };
  },
};
