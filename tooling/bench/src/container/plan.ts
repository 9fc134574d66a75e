import { distinctClasses } from './distinct-classes.ts';
import type { Instance, ServiceClass } from './distinct-classes.ts';

/** A service, described both by class and by name, so that no library pays to translate. */
export interface Service {
  readonly name: string;
  readonly Class: ServiceClass;
  readonly lifetime: 'singleton' | 'transient' | 'scoped';
  readonly classes: ServiceClass[];
  readonly names: string[];
}

export interface PlannedModule {
  readonly name: string;
  /** Positions of earlier modules. */
  readonly imports: readonly number[];
  readonly services: readonly Service[];
  readonly exports: readonly Service[];
}

/** An app that every library can build. Dependencies come first. */
export type Plan = readonly PlannedModule[];

/** Makes services from lists of dependencies, each of which is the position of an earlier list. */
async function planServices(lifetime: Service['lifetime'], needs: number[][]): Promise<Service[]> {
  const classes = await distinctClasses(needs);
  return needs.map((deps, at) => ({
    name: classes[at]!.name,
    Class: classes[at]!,
    lifetime,
    classes: deps.map((dep) => classes[dep]!),
    names: deps.map((dep) => classes[dep]!.name),
  }));
}

/** Modules of five singletons. Each imports two earlier ones, and its last service needs the rest. */
export async function planModules(count: number, exported: 'last' | 'all' = 'last'): Promise<Plan> {
  const imports = Array.from({ length: count }, (_, at) =>
    at < 2 ? [] : [at >> 1, (at >> 1) - 1],
  );
  const needs = imports.flatMap((others, at) => {
    const [settings, api, cache, repository] = [at * 5, at * 5 + 1, at * 5 + 2, at * 5 + 3];
    const imported = others.map((other) => other * 5 + 4);
    return [[], imported, [settings], [api, cache], [repository, settings]];
  });
  const all = await planServices('singleton', needs);
  return imports.map((others, at) => {
    const services = all.slice(at * 5, at * 5 + 5);
    const exports = exported === 'all' ? services : services.slice(-1);
    return { name: `module${at}`, imports: others, services, exports };
  });
}

/** One module whose seven services form a full binary tree. It exports the root. */
export async function planTree(lifetime: Service['lifetime']): Promise<PlannedModule> {
  const services = await planServices(lifetime, [[], [], [], [], [0, 1], [2, 3], [4, 5]]);
  return { name: 'tree', imports: [], services, exports: services.slice(-1) };
}

/** Every distinct instance that `roots` reach. */
export function instancesOf(roots: readonly Instance[]): Set<Instance> {
  const found = new Set(roots);
  for (const { first, second } of found) {
    if (first) found.add(first);
    if (second) found.add(second);
  }
  return found;
}
