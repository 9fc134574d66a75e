import { asFunction, createContainer, Lifetime } from 'awilix';
import type { Contender } from '../contender.ts';
import type { Instance } from '../distinct-classes.ts';

type Cradle = Record<string, Instance>;

const lifetimes = {
  singleton: Lifetime.SINGLETON,
  transient: Lifetime.TRANSIENT,
  scoped: Lifetime.SCOPED,
};

export const awilix: Contender<string> = {
  keyOf: (service) => service.name,
  start(plan) {
    const root = createContainer<Cradle>({ strict: true });
    for (const { services } of plan) {
      for (const { name, Class, names, lifetime } of services) {
        const [first, second] = names;
        const create = (cradle: Cradle) =>
          new Class(first ? cradle[first] : undefined, second ? cradle[second] : undefined);
        root.register(name, asFunction(create, { lifetime: lifetimes[lifetime] }));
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
