/**
 * The byte budgets. Each figure is of a production Vite build, minified, and gzipped at zlib's
 * default level. They do not vary, so there are no rounds, and the tests enforce them.
 *
 * - The container: an entry that exports only what defines modules and makes an app.
 * - The first page: every script that Chromium loads on a first visit to the shop's home page.
 * - A lazy feature: the growth of the entry from 10 to 30 generated features, divided by 20.
 */
import { table } from '../figures.ts';
import { withServedShop } from '../page/served-shop.ts';
import type { Suite } from '../suite.ts';
import { budgets } from './budgets.ts';
import { weighContainer } from './weigh-container.ts';
import { weighFirstPage } from './weigh-first-page.ts';
import { weighLazyFeature } from './weigh-lazy-feature.ts';

const row = (name: string, ...sizes: number[]): string[] => [
  name,
  ...sizes.map((bytes) => `${bytes.toLocaleString('en')} B`),
];

export const suite: Suite = async () => {
  const firstPage = await withServedShop(async (url, browser) => {
    const page = await browser.newPage();
    await page.goto(url);
    return weighFirstPage(page);
  });
  return table(
    ['Measure', 'Gzipped', 'Budget'],
    [
      row('The container alone', await weighContainer(), budgets.container),
      row("The shop's first page, all JavaScript", firstPage, budgets.firstPage),
      row('Entry growth for each lazy feature', await weighLazyFeature(), budgets.lazyFeature),
    ],
  );
};
