import { posix } from 'node:path';
import type { ScratchCopy } from '../scratch-copy.ts';
import type { Target } from './targets.ts';

/** Makes the app's own main file create it through the probe, until the result is disposed of. */
export function addProbe(copy: ScratchCopy, { app, main, kind }: Target): Disposable {
  const file = `${app}/${main}`;
  const text = copy.read(file);
  if (!text.includes('createApp(')) throw new Error(`${file} does not call createApp.`);
  const probe = `tooling/deletions/src/probe/in-${kind === 'web' ? 'browser' : 'node'}.ts`;
  const line = `import { createProbedApp } from '${posix.relative(posix.dirname(file), probe)}';`;
  return copy.change(new Map([[file, line + text.replace('createApp(', 'createProbedApp(')]]));
}
