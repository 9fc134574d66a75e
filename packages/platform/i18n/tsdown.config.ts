import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/check/index.ts', 'src/react/index.ts'],
  platform: 'neutral',
  unbundle: true,
  dts: true,
});
