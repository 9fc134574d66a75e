import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 30_000,
    // The design system imports CSS, which Vite can load and Node cannot.
    server: { deps: { inline: [/@mortise\//] } },
    projects: [
      { extends: true, test: { name: 'node', include: ['**/*.test.ts'] } },
      { extends: true, test: { name: 'dom', include: ['**/*.test.tsx'], environment: 'jsdom' } },
    ],
  },
});
