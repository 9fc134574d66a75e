import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/main.ts', 'src/advance-order.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
  // Workspace packages are bundled from source, so nothing needs building first.
  deps: { alwaysBundle: [/^@(mortise|shop)\//], onlyBundle: false },
  inputOptions: { resolve: { conditionNames: ['@mortise/source', 'node', 'import', 'default'] } },
});
