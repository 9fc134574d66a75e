import type { Container } from './container.ts';
import { isAmbient } from './key.ts';
import type { Node } from './node.ts';
import type { Lifetime } from './provider.ts';

/** An open scope: what it adds to its parent, and the services that it has built so far. */
export interface ScopeDescription {
  readonly modules: readonly string[];
  readonly overrides: readonly string[];
  readonly built: readonly string[];
  readonly scopes: readonly ScopeDescription[];
}

/** An app's graph as plain JSON. Names can repeat, so services refer to each other by `id`. */
export interface AppDescription {
  readonly modules: readonly {
    readonly name: string;
    readonly imports: readonly string[];
    readonly requires: readonly string[];
    readonly exports: readonly string[];
    readonly intents: readonly string[];
  }[];
  readonly services: readonly {
    readonly id: number;
    readonly name: string;
    /** Null for what the app or the container supplies. */
    readonly module: string | null;
    readonly lifetime: Exclude<Lifetime, 'inferred'>;
    readonly exported: boolean;
    readonly overridden: boolean;
    readonly dependencies: readonly number[];
  }[];
  /** Those that are open now. */
  readonly scopes: readonly ScopeDescription[];
}

const names = (list: readonly { readonly name: string }[]): string[] => list.map((x) => x.name);

function describeScope({
  graph,
  depth,
  parent,
  instances = [],
  children,
}: Container): ScopeDescription {
  const ownsLayer = graph.depth === depth;
  const own = ownsLayer ? graph.order : [];
  const keys = (nodes: readonly Node[]): string[] => nodes.map((node) => node.provider.key.name);
  return {
    modules: ownsLayer ? [...graph.modules.keys()] : [],
    overrides: keys(own.filter((node) => node.isOverride)),
    built: keys([
      ...parent!.graph.order.filter((node) => node.slot in instances),
      ...own.filter((node) => node.built),
    ]),
    scopes: [...(children ?? [])].map(describeScope),
  };
}

export function describeApp({ graph, children }: Container): AppDescription {
  const nodes = [...graph.nodes.values()];
  // The container's own keys are noise until something uses them.
  const used = new Set(nodes.flatMap(({ module, deps }) => (module ? deps : [])));
  const shown = nodes.filter(
    (node) =>
      !isAmbient(node.provider.key) ||
      node.module ||
      'entries' in node.provider.key ||
      used.has(node),
  );
  const ids = new Map<Node, number>(shown.map((node, id) => [node, id]));

  return {
    modules: graph.allModules().map((module) => ({
      name: module.name,
      imports: names(module.imports),
      requires: names(module.requires),
      exports: names(module.exports),
      intents: module.intents.map((intent) => intent.type),
    })),
    services: shown.map(
      ({ provider: { key, lifetime }, module, exported, isOverride, scopedBy, deps }, id) => ({
        id,
        name: key.name,
        module: module?.name ?? null,
        lifetime: lifetime === 'inferred' ? (scopedBy ? 'scoped' : 'singleton') : lifetime,
        exported,
        overridden: isOverride,
        dependencies: deps.flatMap((dep) => ids.get(dep) ?? []),
      }),
    ),
    scopes: [...(children ?? [])].map(describeScope),
  };
}
