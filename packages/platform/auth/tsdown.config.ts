import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/contract/index.ts', 'src/oidc/index.ts'],
  platform: 'neutral',
  unbundle: true,
  dts: true,
});
