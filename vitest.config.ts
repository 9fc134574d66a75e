import { defaultClientConditions, defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

const source = '@mortise/source';
const never = ['**/node_modules/**', '**/dist/**'];
const tests = (suffix: string): string[] => [`{apps,packages,tooling}/**/*.${suffix}`];

export default defineConfig({
  resolve: { conditions: [source, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [source, ...defaultServerConditions] } },
  test: {
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: '100%',
    // Limits catch a hang, never slowness: a busy two-core machine must still pass.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: tests('test.ts'),
          exclude: [...never, ...tests('{browser,packed}.test.ts')],
        },
      },
      {
        extends: true,
        test: { name: 'react', include: tests('test.tsx'), exclude: never, environment: 'jsdom' },
      },
      {
        extends: true,
        test: { name: 'browser', include: tests('browser.test.ts'), exclude: never },
      },
      {
        extends: true,
        test: {
          name: 'packed',
          include: tests('packed.test.ts'),
          exclude: never,
          globalSetup: 'tooling/packaging/src/pack-once.ts',
          testTimeout: 600_000,
        },
      },
    ],
  },
});
