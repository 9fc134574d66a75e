import { Container, ContainerModule, decorate, inject, injectable } from 'inversify';
import type { Contender } from '../contender.ts';
import type { ServiceClass } from '../distinct-classes.ts';
import type { Service } from '../plan.ts';

/** It refuses to decorate a class twice. */
const decorated = new Set<ServiceClass>();

/** With `jitless: false`, which is not its default, it compiles each plan with `new Function`. */
export const inversify = (options: { jitless: boolean }): Contender<ServiceClass> => ({
  keyOf: (service) => service.Class,
  start(plan) {
    const root = new Container(options);
    const perScope: Service[] = [];
    for (const { services } of plan) {
      const module = new ContainerModule(({ bind }) => {
        for (const service of services) {
          const { Class, classes, lifetime } = service;
          if (!decorated.has(Class)) {
            decorated.add(Class);
            classes.forEach((dep, at) => decorate(inject(dep), Class, at));
            decorate(injectable(), Class);
          }
          if (lifetime === 'scoped') perScope.push(service);
          else if (lifetime === 'singleton') bind(Class).toSelf().inSingletonScope();
          else bind(Class).toSelf().inTransientScope();
        }
      });
      root.load(module);
    }
    return {
      get: (key) => root.get(key),
      // Its request scope lasts for one lookup, so a longer one is a child container.
      inScope(key) {
        const scope = new Container({ ...options, parent: root, defaultScope: 'Singleton' });
        for (const { Class } of perScope) scope.bind(Class).toSelf();
        const service = scope.get(key);
        scope.unbindAll();
        return service;
      },
    };
  },
});
