import { createInjector, Scope } from 'typed-inject';
import type { Contender } from '../contender.ts';
import type { Instance, ServiceClass } from '../distinct-classes.ts';
import type { Service } from '../plan.ts';

/** Its own types follow a literal chain of calls, which a loop cannot give them. */
interface Untyped {
  provideClass(key: string, Class: ServiceClass, scope: Scope): Untyped;
  resolve(key: string): Instance;
  createChildInjector(): Untyped;
  dispose(): Promise<void>;
}

const provide = (parent: Untyped, { name, Class, lifetime }: Service): Untyped =>
  parent.provideClass(name, Class, lifetime === 'transient' ? Scope.Transient : Scope.Singleton);

export const typedInject: Contender<string> = {
  keyOf: (service) => service.name,
  start(plan) {
    let root = createInjector() as unknown as Untyped;
    const perScope: Service[] = [];
    for (const { services } of plan) {
      for (const service of services) {
        Object.assign(service.Class, { inject: service.names });
        if (service.lifetime === 'scoped') perScope.push(service);
        else root = provide(root, service);
      }
    }
    return {
      get: (key) => root.resolve(key),
      // It has no scoped lifetime: a child injector provides those services anew.
      async inScope(key) {
        const scope = root.createChildInjector();
        const service = perScope.reduce(provide, scope).resolve(key);
        await scope.dispose();
        return service;
      },
    };
  },
};
