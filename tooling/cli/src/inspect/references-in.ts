import type { ModuleHint, Need, Reference, Setting } from '../names/needs.ts';

export const inHint = ({ value, holder }: ModuleHint): (Reference | undefined)[] => [value, holder];

export function inSetting({ provides, sight, page }: Setting): (Reference | undefined)[] {
  return [
    provides,
    ...(sight.is === 'module' ? sight.modules.flatMap(inHint) : []),
    ...(sight.is === 'carried' ? [sight.by] : []),
    ...('of' in page ? page.of : []),
  ];
}

/** The values that matter only if the app has them. */
export function mentionedBy(need: Need): (Reference | undefined)[] {
  if (need.is === 'service')
    return [need.key, ...inSetting({ ...need.setting, sight: need.sight })];
  if (need.is === 'module') return inHint(need.module);
  return need.is === 'slot' ? [need.slot] : need.is === 'value' ? [need.value] : [];
}

/** The value without which a need cannot be judged. */
export function neededBy(need: Need): Reference | undefined {
  if (need.is === 'service') return need.by === 'guess' || need.isOptional ? undefined : need.key;
  if (need.is === 'value') return need.use === 'test' ? undefined : need.value;
  if (need.is === 'languages') return 'path' in need.languages ? need.languages : undefined;
  return need.is === 'route' ? need.route : undefined;
}
