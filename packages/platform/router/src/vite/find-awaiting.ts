import type { Rolldown } from 'vite';

/** The app's modules that await at their top level, and all that import those. */
export function findAwaiting(build: Rolldown.PluginContext): Set<string> {
  const awaiting = new Set<string>();
  for (const id of build.getModuleIds()) {
    const code = id.includes('node_modules') ? undefined : build.getModuleInfo(id)?.code;
    if (code?.includes('await') && awaits(build.parse(code))) awaiting.add(id);
  }
  for (const id of awaiting) {
    for (const importer of build.getModuleInfo(id)!.importers) awaiting.add(importer);
  }
  return awaiting;
}

function awaits(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const {
    type = '',
    kind,
    await: isForAwait,
  } = node as { type?: string; kind?: string; await?: boolean };
  if (type === 'AwaitExpression' || kind === 'await using' || isForAwait) return true;
  return !type.includes('Function') && Object.values(node).some(awaits);
}
