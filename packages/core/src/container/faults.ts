import { isAmbient } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Node } from './node.ts';
import type { Fault } from './wiring-error.ts';

/** A longer chain of dependencies could overflow the stack while it is being built. */
export const maxChain = 1000;

type Subject = NonNullable<Fault['subject']>;

const fault = (
  code: string,
  what: string,
  fix: string,
  subject: Subject,
  module?: Module,
): Fault => ({
  code,
  message: `${what}.\n${fix}.`,
  module: module?.name,
  subject,
});
const about = ({ provider: { key }, isOverride }: Node, needs?: string): Subject => ({
  // A contribution has no name of its own, so it goes by that of its collection.
  name: isAmbient(key) ? key.name.replace('a contribution to ', '') : key.name,
  needs,
  isOverride,
});
const path = (nodes: readonly Node[]): string => nodes.map(label).join(' → ');

export function label({ provider, module, isOverride }: Node): string {
  const place = isOverride ? ' (an override)' : module ? ` (in ${module.name})` : '';
  return provider.key.name + place;
}

/**
 * Says why `key` is out of sight for a consumer in `module`. `target` is its node, if any. The
 * consumer is a service, or the words for one that is not, such as a module with a port.
 */
export function unreachable(
  consumer: Node | string,
  key: Key,
  target?: Node,
  module?: Module,
): Fault {
  const isService = typeof consumer === 'object';
  const needs = `${isService ? label(consumer) : consumer} needs ${key.name}`;
  const subject = isService ? about(consumer, key.name) : { name: key.name, needs: key.name };
  const owner = target?.module;
  if (!target) {
    return fault(
      'missing-provider',
      `${needs}, which nothing provides`,
      module?.requires.includes(key)
        ? `Add a module that exports ${key.name} to the app, or supply it in \`overrides\``
        : `Provide ${key.name}, or import the module that exports it`,
      subject,
      module,
    );
  }
  if (!target.exported && owner) {
    return fault(
      'not-exported',
      `${needs}, which ${owner.name} keeps private`,
      owner.exports.length > 0
        ? `Depend on a service that ${owner.name} exports (${owner.exports.map((key) => key.name).join(', ')}), or add ${key.name} to its \`exports\``
        : `Add ${key.name} to the \`exports\` of ${owner.name}`,
      subject,
      module,
    );
  }
  return fault(
    'missing-provider',
    `${needs}, which ${owner?.name ?? 'the app'} provides but ${module?.name} cannot see`,
    `Add ${owner ? `${owner.name} to its \`imports\`, or ` : ''}${key.name} to its \`requires\``,
    subject,
    module,
  );
}

export const strayEntry = (key: Key, module: string): Fault =>
  fault(
    'missing-provider',
    `A lookup needs ${key.name} from ${module}, but the entry belongs to another scope or app`,
    'Look an entry up in the scope whose `entries` listed it',
    { name: key.name },
  );

export const emptyExport = (module: Module, key: Key): Fault =>
  fault(
    'missing-provider',
    `${module.name} exports ${key.name}, which it neither provides nor imports`,
    `Provide ${key.name} in ${module.name}, or take it out of \`exports\``,
    { name: key.name },
    module,
  );

export const duplicateProvider = (first: Node, second: Node): Fault =>
  fault(
    'duplicate-provider',
    `${label(first)} and ${label(second)} provide the same key`,
    'Keep one. Replace a service with one override; for a second instance, declare a second token',
    about(second),
    second.isOverride ? undefined : second.module,
  );

export const ambientProvider = (module: Module, key: Key): Fault =>
  fault(
    'duplicate-provider',
    `${module.name} provides ${key.name}, which the container fills itself`,
    'Remove the provider. To add to a collection, use `contribute`',
    { name: key.name },
    module,
  );

export const duplicateModule = (module: Module): Fault =>
  fault(
    'duplicate-module',
    `Two different modules are named ${module.name}`,
    'Rename one. If they are the same package, it is installed twice: align its versions',
    { name: module.name },
    module,
  );

export const invalidManifest = (owner: string, field: string, module?: Module): Fault =>
  fault(
    'invalid-manifest',
    `${owner} has something in \`${field}\` that is undefined or does not belong there`,
    'Check that list. An undefined value usually means that two files import each other',
    { name: owner, needs: field, isOverride: field === 'overrides' },
    module,
  );

export function providerCycle(cycle: readonly Node[]): Fault {
  // Cycles may share their first steps, but each has a last step of its own.
  const last = cycle.at(-2)!;
  // Contributions to one collection differ only by their module, which their label gives.
  const needs = isAmbient(last.provider.key) ? label(last) : last.provider.key.name;
  return fault(
    'provider-cycle',
    `These services need each other: ${path(cycle)}`,
    cycle.length === 2 && cycle[0]!.isOverride
      ? 'An override cannot wrap the service that it replaces: build the replacement without it'
      : 'Move what they share into a service that needs none of them',
    { ...about(cycle[0]!, needs), isOverride: cycle.some((node) => node.isOverride) },
    cycle[0]!.module,
  );
}

export const chainTooDeep = (node: Node): Fault =>
  fault(
    'chain-too-deep',
    `${label(node)} stands on a chain of more than ${maxChain} dependencies`,
    'Shorten the chain',
    about(node),
    node.module,
  );

function wayToScoped(node: Node): Node[] {
  const way = [node];
  // The loop also visits the nodes that it adds.
  for (const at of way) if (at.scopedBy && at.scopedBy !== at) way.push(at.scopedBy);
  return way;
}

export const captiveDependency = (holder: Node, held: Node): Fault =>
  fault(
    'captive-dependency',
    `The ${holder.provider.lifetime} ${label(holder)} would outlive a scoped service that it holds: ${path([holder, ...wayToScoped(held)])}`,
    `Make ${holder.provider.key.name} scoped, or have it depend on singletons only`,
    about(holder, held.provider.key.name),
    holder.module,
  );

export const scopeRequired = (node: Node): Fault =>
  fault(
    'scope-required',
    `The app was asked for a service that lives in a scope: ${path(wayToScoped(node))}`,
    'Get it from a scope: `(await app.openScope()).get(…)`',
    about(node),
  );

export const unknownOverride = (key: Key): Fault =>
  isAmbient(key)
    ? fault(
        'unknown-override',
        `An override supplies ${key.name}, which the container fills itself`,
        'Remove the override. A module adds to a collection with `contribute`, and the app takes its intent map as `navigation`',
        { name: key.name, isOverride: true },
      )
    : fault(
        'unknown-override',
        `An override supplies ${key.name}, which no module provides or requires`,
        'Remove the override, or add the module that it is meant for. Keys match by identity, not by name',
        { name: key.name, isOverride: true },
      );

export const unmappedIntent = (module: Module, type: string): Fault =>
  fault(
    'unmapped-intent',
    `${module.name} emits ${type}, which the app does not map`,
    'Map it to a destination or to `disabled` in `mapIntents`, and pass that map as `navigation`',
    { name: type },
    module,
  );

export const duplicateIntent = (type: string, first: Module, second: Module): Fault =>
  fault(
    'duplicate-intent',
    `${first.name} and ${second.name} each declare an intent named ${type}`,
    'Start the name of each intent with that of its feature',
    { name: type },
    second,
  );
