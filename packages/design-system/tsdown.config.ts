import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/theme/index.ts', 'src/vite/index.ts'],
  platform: 'neutral',
  unbundle: true,
  dts: true,
  // Each component imports its own stylesheet, so an app ships only the CSS that it uses.
  css: { splitting: true, inject: true },
});
