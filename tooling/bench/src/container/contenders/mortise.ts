import { createApp, defineModule, scoped, singleton, transient } from '@mortise/core';
import type { Module, Provider } from '@mortise/core';
import type { Contender } from '../contender.ts';
import type { ServiceClass } from '../distinct-classes.ts';
import type { Service } from '../plan.ts';

/** Their own types follow a literal list of dependencies, which a loop cannot give them. */
const provide = { singleton, transient, scoped } as unknown as Record<
  Service['lifetime'],
  (Class: ServiceClass, deps: ServiceClass[]) => Provider<ServiceClass, never>
>;

export const mortise: Contender<ServiceClass> = {
  keyOf: (service) => service.Class,
  async start(plan) {
    const modules: Module[] = [];
    for (const { name, imports, services, exports } of plan) {
      const manifest = {
        name,
        imports: imports.map((at) => modules[at]!),
        providers: services.map(({ Class, classes, lifetime }) =>
          provide[lifetime](Class, classes),
        ),
        exports: exports.map((service) => service.Class),
      };
      modules.push(defineModule(manifest));
    }
    const app = createApp({ modules });
    await app.start();
    return {
      get: (key) => app.get(key),
      async inScope(key) {
        const scope = await app.openScope();
        const service = scope.get(key);
        await scope.close();
        return service;
      },
    };
  },
};
