import { join } from 'node:path';
import { launchBrowser, serveModule } from '@mortise/test-browser';
import { afterAll, expect, it } from 'vitest';

const served = await serveModule(join(import.meta.dirname, 'uncaught-errors-page.fixture.ts'));
const browser = await launchBrowser();
afterAll(() => Promise.all([browser.close(), served.close()]));

it('logs uncaught errors and rejections', async () => {
  const page = await browser.newPage();
  await page.goto(served.url);
  await page.evaluate('subject.app.start().then(subject.misbehave)');
  await expect
    .poll(() =>
      page.evaluate(
        'subject.sink.entries.map((e) => `${e.message}: ${e.fields.error.message}`).sort()',
      ),
    )
    .toEqual(['Uncaught error: thrown', 'Unhandled rejection: rejected']);
});
