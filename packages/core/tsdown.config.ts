import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/browser/index.ts', 'src/node/index.ts', 'src/vite/index.ts'],
  tsconfig: 'tsconfig.build.json',
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  unbundle: true,
  dts: true,
});
