import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/main.ts', 'src/inspect/child.ts'],
  platform: 'node',
  fixedExtension: false,
  unbundle: true,
  dts: true,
});
