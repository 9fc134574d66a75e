import type { getAvailableTranspilers } from 'dependency-cruiser';
import { UserError } from '../user-error.ts';

/**
 * Loading dependency-cruiser starts a compiler, which is slow. The `mortise` command often needs
 * neither, so it sets this before the preset loads, and calls `assertCompiler` when it does.
 */
export const compilerCheck = { isDeferred: false };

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
