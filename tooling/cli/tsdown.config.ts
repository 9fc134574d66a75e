import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: [
    'src/index.ts',
    'src/main.ts',
    'src/inspect/child.ts',
    'src/lint/index.ts',
    'src/lint/print-rules.ts',
  ],
  platform: 'node',
  fixedExtension: false,
  unbundle: true,
  dts: true,
});
