import { afterAll, beforeAll, expect, test } from 'vitest';
import { accessibilityViolations, launchBrowser, type Browser } from './index.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function audit(content: string) {
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><html lang="en"><title>Sample</title>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'">
    <main><h1>Sample</h1>${content}</main>`);
  return accessibilityViolations(page);
}

test('a sound page under a strict policy has no violations', async () => {
  expect(await audit('<button>Save</button>')).toEqual([]);
});

test('each breach of WCAG or of best practice is one line that names its element', async () => {
  expect(await audit('<button id="save"></button><h4>Too deep</h4>')).toEqual([
    expect.stringMatching(/^button-name at #save: .+$/),
    expect.stringMatching(/^heading-order at h4: .+$/),
  ]);
});
