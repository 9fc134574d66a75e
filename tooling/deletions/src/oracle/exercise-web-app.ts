import type { Browser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import type { ScratchCopy } from '../scratch-copy.ts';
import { buildApp } from './build-app.ts';
import { Findings } from './findings.ts';
import type { Target } from './targets.ts';
import { StepNotDone, Visitor } from './visitor.ts';

/** Builds the copy's web app, serves it from a real server, and plays each scene of its tour. */
export async function exerciseWebApp(
  copy: ScratchCopy,
  { app, mode, tour }: Target & { kind: 'web' },
  browser: Browser,
): Promise<Findings> {
  await using stack = new AsyncDisposableStack();
  const web = await buildApp(copy, app, mode);
  stack.defer(() => web.remove());
  const shop = stack.adopt(await startShop({ webDir: web.dir }), (started) => started.stop());
  const findings = new Findings();

  async function attempt(scene: string, steps: () => Promise<void>): Promise<void> {
    try {
      await steps();
    } catch (error) {
      // A failure stops every scene, wherever it is.
      if (findings.failures.size > 0) return;
      if (!(error instanceof StepNotDone)) throw error;
      findings.lost.add(`In "${scene}", ${error.message}`);
    }
  }

  // Scenes share nothing and spend much of their time waiting, so they run together.
  await Promise.all(
    Object.entries(tour).map(async ([scene, play]) => {
      await using context = await browser.newContext({
        baseURL: shop.url,
        reducedMotion: 'reduce',
        // The development server sends no content security policy.
        bypassCSP: mode === 'development',
      });
      const visitor = new Visitor(await context.newPage(), findings);
      await attempt(scene, () => play(visitor, shop));
      await attempt(scene, () => visitor.lookEverywhere());
    }),
  );
  return findings;
}
