import { Container } from '@inferdi/inferdi';
import type { Contender } from '../contender.ts';
import type { Instance, ServiceClass } from '../distinct-classes.ts';
import type { Service } from '../plan.ts';

/** Its own types follow a literal chain of calls, which a loop cannot give them. */
interface Untyped extends Disposable {
  use(module: (container: Untyped) => unknown): unknown;
  registerClass(key: string, Class: ServiceClass, deps: string[], kind: Service['lifetime']): void;
  get(key: string): Instance;
  createScope(): Untyped;
}

/** Its README suggests `strict: false` for production, once the graph has been audited. */
export const inferDi = (options: { strict: boolean }): Contender<string> => ({
  keyOf: (service) => service.name,
  start(plan) {
    const root = new Container(options) as unknown as Untyped;
    for (const { services } of plan) {
      root.use((container) => {
        for (const { name, Class, names, lifetime } of services) {
          container.registerClass(name, Class, names, lifetime);
        }
      });
    }
    return {
      get: (key) => root.get(key),
      inScope(key) {
        const scope = root.createScope();
        const service = scope.get(key);
        scope[Symbol.dispose]();
        return service;
      },
    };
  },
});
