import { weighEntry } from './weigh-entry.ts';

const names = 'token, singleton, scoped, transient, bootable, defineModule, createApp';

/** What an app pays for modules and the container, and nothing else of core. */
export async function weighContainer(): Promise<number> {
  const { bytes } = await weighEntry({ 'main.js': `export { ${names} } from '@mortise/core';` });
  return bytes;
}
