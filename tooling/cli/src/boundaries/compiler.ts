import type { getAvailableTranspilers } from 'dependency-cruiser';
import { UserError } from '../user-error.ts';

export function assertCompiler(cruiser: {
  getAvailableTranspilers: typeof getAvailableTranspilers;
}): void {
  const typescript = cruiser.getAvailableTranspilers().find(({ name }) => name === 'typescript');
  if (typescript?.available) return;
  throw new UserError(
    'dependency-cruiser has no usable TypeScript compiler, so it would skip every .ts file and pass. ' +
      `Install typescript (${typescript?.version}) at the root of the workspace.`,
  );
}

/** dependency-cruiser is an optional peer. */
export async function importCruiser(): Promise<typeof import('dependency-cruiser') | undefined> {
  try {
    import.meta.resolve('dependency-cruiser');
  } catch {
    return undefined;
  }
  return import('dependency-cruiser');
}
