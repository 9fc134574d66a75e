import { defineConfig } from 'tsdown';

// Bundled, since the check would spend a tenth of its time on loading a hundred small files.
export default defineConfig({
  entry: [
    'src/index.ts',
    'src/main.ts',
    'src/inspect/child.ts',
    'src/inspect/stand-in.ts',
    'src/lint/index.ts',
    'src/lint/print-rules.ts',
  ],
  platform: 'node',
  fixedExtension: false,
  dts: true,
});
