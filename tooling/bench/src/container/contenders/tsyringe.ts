import 'reflect-metadata';
import { container, injectable, Lifecycle } from 'tsyringe';
import type { Contender } from '../contender.ts';
import type { ServiceClass } from '../distinct-classes.ts';

const lifecycles = {
  singleton: Lifecycle.Singleton,
  transient: Lifecycle.Transient,
  scoped: Lifecycle.ContainerScoped,
};

export const tsyringe: Contender<ServiceClass> = {
  keyOf: (service) => service.Class,
  start(plan) {
    const root = container.createChildContainer();
    for (const { services } of plan) {
      for (const { Class, classes, lifetime } of services) {
        // What the compiler emits for a decorated class.
        Reflect.defineMetadata('design:paramtypes', classes, Class);
        injectable()(Class);
        root.register(Class, { useClass: Class }, { lifecycle: lifecycles[lifetime] });
      }
    }
    return {
      get: (key) => root.resolve(key),
      async inScope(key) {
        const scope = root.createChildContainer();
        const service = scope.resolve(key);
        await scope.dispose();
        return service;
      },
    };
  },
};
